/* eslint-disable @typescript-eslint/no-require-imports -- Jest loads the CommonJS builds */
require('./checks.cjs')({
  core: require('@keelform/core'),
  dom: require('@keelform/dom'),
  hooks: require('@keelform/react'),
  library: require('@testing-library/react'),
  userEvent: require('@testing-library/user-event').default,
  react: require('react'),
  v: require('valibot'),
});
