import { defineConfig } from 'vitest/config';

// As in a user's project: the built packages, and no set-up file.
export default defineConfig({
  test: {
    projects: ['jsdom', 'happy-dom'].map((environment) => ({
      test: {
        name: environment,
        environment,
        globals: true,
        include: ['*.test.mjs'],
        testTimeout: 30_000,
      },
    })),
  },
});
