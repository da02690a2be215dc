// As in a user's project: the built packages, no transform and no set-up file.
module.exports = {
  testEnvironment: 'jsdom',
  testMatch: ['<rootDir>/*.test.cjs'],
  transform: {},
  testTimeout: 30_000,
};
