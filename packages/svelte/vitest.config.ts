import { join } from 'node:path';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { conformanceProject } from '../../tests/conformance/project.ts';
import asynchronous from './test/async/svelte.config.js';

const plugins = () =>
  svelte({
    configFile: false,
    dynamicCompileOptions: ({ filename }) =>
      filename.includes('/test/async/') ? asynchronous.compilerOptions : undefined,
  });

export default conformanceProject(
  { entry: join(import.meta.dirname, 'test/server.ts'), config: () => ({ plugins: plugins() }) },
  { plugins: plugins(), test: { name: 'svelte', include: ['test/*.test.ts'] } },
);
