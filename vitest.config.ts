import { defineConfig } from 'vitest/config';
import { sourceAliases } from './scripts/aliases.ts';

export default defineConfig({
  resolve: { alias: sourceAliases },
  test: {
    projects: [
      {
        extends: true,
        test: {
          name: 'node',
          include: ['packages/core/src/**/*.test.ts'],
          execArgv: ['--expose-gc'],
        },
      },
    ],
  },
});
