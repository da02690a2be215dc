import { join } from 'node:path';
import js from '@eslint/js';
import { defineConfig, includeIgnoreFile } from 'eslint/config';
import svelte from 'eslint-plugin-svelte';
import vue from 'eslint-plugin-vue';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import { imports } from './scripts/lint/imports.mjs';

/** Core's folders, from the top down. */
const layers = [
  ['draft', 'steps', 'unsaved', 'autosave', 'undo'],
  ['form', 'parse'],
  ['definition'],
  ['field', 'coordinator', 'refresh'],
  ['schema'],
  ['view', 'representable', 'text', 'rules'],
  ['store'],
];
const testFiles = ['**/*.test.*', '**/*.test-d.*', '**/testing.ts', '**/fixtures/**'];

export default defineConfig(
  includeIgnoreFile(join(import.meta.dirname, '.gitignore')),
  js.configs.recommended,
  tseslint.configs.strict,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ['**/*.svelte'], extends: [svelte.configs.recommended, svelte.configs.prettier] },
  // The stricter sets of Vue's plugin are about layout, which prettier decides.
  { files: ['**/*.vue'], extends: [vue.configs['flat/essential']] },
  // The conformance suite names these components, and Nuxt names a page for its address.
  {
    files: ['packages/vue/test/**', 'examples/apps/nuxt/app/pages/**'],
    rules: { 'vue/multi-word-component-names': 'off' },
  },
  {
    files: ['**/*.{svelte,vue}'],
    languageOptions: { parserOptions: { parser: tseslint.parser } },
  },
  {
    // An Angular component may be all in its decorator.
    files: ['**/angular/**/*.ts'],
    rules: { '@typescript-eslint/no-extraneous-class': ['error', { allowWithDecorator: true }] },
  },
  {
    files: ['packages/*/src/**/*.{ts,tsx}'],
    ignores: ['**/*.test.*', '**/*.test-d.*'],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  {
    files: ['packages/{core,dom}/src/**/*.ts'],
    ignores: testFiles,
    plugins: { imports },
    rules: { 'imports/no-circle': 'error' },
  },
  {
    files: ['packages/core/src/**/*.ts'],
    ignores: testFiles,
    rules: {
      'imports/layers': ['error', { root: join(import.meta.dirname, 'packages/core/src'), layers }],
    },
  },
);
