export default {
  preset: '@react-native/jest-preset',
  setupFilesAfterEnv: ['./test/setup.js'],
  testTimeout: 60_000,
  watchman: false,
  // Keelform is linked from outside this folder, and must find the app's own peers.
  modulePaths: ['<rootDir>/node_modules'],
  moduleNameMapper: {
    '^react-dom': '<rootDir>/test/there-is-no-react-dom',
  },
  // These are published as modules, or with Flow's types.
  transformIgnorePatterns: [
    'node_modules/\\.pnpm/(?!@?react-native|@react-navigation|standard-navigation)',
  ],
};
