import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';
import { listPackages, root } from '../../scripts/workspace.mjs';
import { chromiumProject } from '../support/projects.ts';

const RECIPE = /\/recipes\/([\w-]+)\.tsx$/;

/** `./recipes/NAME.tsx` is the first `tsx` block of `docs/recipes/NAME.md`. */
const recipes: Plugin = {
  name: 'recipes',
  enforce: 'pre',
  resolveId(id) {
    const [path] = RECIPE.exec(id) ?? [];
    return path && join(import.meta.dirname, path);
  },
  load(id) {
    const [, name] = RECIPE.exec(id) ?? [];
    const page = name && readFileSync(join(root, `docs/recipes/${name}.md`), 'utf8');
    return page && /```tsx\n([^]*?)```/.exec(page)?.[1];
  },
};

const alias = listPackages()
  .flatMap(({ entries }) => entries)
  .map(({ specifier, source }) => ({ find: new RegExp(`^${specifier}$`), replacement: source }));

export default chromiumProject({
  plugins: [recipes],
  resolve: { alias },
  optimizeDeps: {
    rolldownOptions: { plugins: [recipes] },
    include: [
      '@tanstack/react-query',
      'react',
      'react-dom',
      'react-dom/client',
      'react/jsx-dev-runtime',
      'zod',
    ],
  },
  test: { name: 'manual', include: ['*.test.tsx'] },
});
