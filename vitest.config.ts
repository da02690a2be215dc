import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { configDefaults, defineConfig } from 'vitest/config';
import { suitesLeftOut } from './scripts/settings.mjs';
import { listSuites } from './scripts/workspace.mjs';
import { firefox } from './tests/support/engines/firefox.ts';
import { webkit } from './tests/support/engines/webkit.ts';
import { browserProject, chromiumProject, nodeProject } from './tests/support/projects.ts';

const inBrowser = [
  'packages/dom/src/**/*.test.ts',
  'tests/support/browser/*.test.ts',
  'examples/shared/*.test.ts',
];

const leftOut = suitesLeftOut().map(({ path }) => path);
const suiteProjects = listSuites()
  .filter(({ path, manifest }) => !leftOut.includes(path) && !manifest.scripts?.test)
  .map(({ directory }) => join(directory, 'vitest.config.ts'))
  .filter(existsSync);

export default defineConfig({
  test: {
    projects: [
      nodeProject({
        test: {
          name: 'node',
          include: ['packages/core/src/**/*.test.ts', 'packages/*/src/**/*.node.test.{ts,tsx}'],
        },
      }),
      chromiumProject({ test: { name: 'chromium', include: inBrowser } }),
      ...Object.entries({ firefox, webkit }).map(([name, provider]) =>
        browserProject(name, provider, {
          test: { name, include: inBrowser, exclude: ['**/*.chromium.test.ts'] },
        }),
      ),
      nodeProject({
        test: {
          name: 'e2e',
          include: ['examples/**/*.e2e.test.ts', 'tests/e2e/**/*.test.ts'],
          exclude: [...configDefaults.exclude, 'examples/apps/**'],
          testTimeout: 60_000,
        },
      }),
      nodeProject({
        test: { name: 'checks', include: ['tests/checks/*.test.ts'], testTimeout: 180_000 },
      }),
      nodeProject({
        test: {
          name: 'install',
          include: ['tests/install/*.test.ts'],
          testTimeout: 600_000,
          hookTimeout: 600_000,
        },
      }),
      'packages/*/vitest.config.ts',
      ...suiteProjects,
    ],
  },
});
