import { join } from 'node:path';
import type { ViteUserConfig } from 'vitest/config';
import { versionProject } from '../../../tests/conformance/project.ts';
import { angular } from '../vite-plugin.ts';

const prebundled = [
  'common',
  'common/testing',
  'compiler',
  'core',
  'forms',
  'platform-browser',
  'router',
];

/** Runs the tests on the Angular that the suite in `root` installs, which links the adapter. */
export const angularVersion = (root: string): ViteUserConfig =>
  versionProject(
    root,
    {
      entry: join(import.meta.dirname, 'server.ts'),
      config: () => ({ plugins: [angular('partial')] }),
    },
    {
      optimizeDeps: { include: prebundled.map((name) => `@angular/${name}`) },
      test: { setupFiles: [join(import.meta.dirname, 'setup.ts')] },
    },
  );
