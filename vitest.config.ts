import { defineConfig } from 'vitest/config';
import { chromiumProject, nodeProject } from './tests/support/projects.ts';

const inBrowser = ['packages/dom/src/**/*.test.ts', 'tests/support/browser/*.test.ts'];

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
      nodeProject({
        test: {
          name: 'e2e',
          include: ['examples/**/*.e2e.test.ts', 'tests/e2e/**/*.test.ts'],
          testTimeout: 60_000,
        },
      }),
      'packages/*/vitest.config.ts',
    ],
  },
});
