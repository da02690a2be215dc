import { existsSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { suitesLeftOut, wantsAllSuites } from './settings.mjs';
import { listFiles, listPackages, listSuites, root, tsconfigOf } from './workspace.mjs';

/** A tool that passes or fails as a whole, and so counts as one test. */
export const check = (name, ...command) => ({ name, command });

function sourceChecks() {
  const folders = [root, ...listPackages().map(({ directory }) => directory)];
  folders.push(...['examples', 'benchmarks', 'tests'].map((name) => join(root, name)));
  return folders
    .map((folder) => relative(root, join(folder, 'tsconfig.json')))
    .filter(existsSync)
    .map((config) => check(`tsc ${config}`, 'tsc', '-p', config));
}

/** `tsc` does not look inside these frameworks' components. */
function componentChecks() {
  const svelte = ['--tsconfig', 'packages/svelte/test/tsconfig.json', '--fail-on-warnings'];
  return [
    check('svelte-check', 'svelte-check', ...svelte),
    check('vue-tsc', 'vue-tsc', '-p', 'packages/vue/test/tsconfig.json'),
  ];
}

function typeTests(scratch) {
  return listPackages().flatMap(({ id, directory }) => {
    const files = listFiles(join(directory, 'src'))
      .filter((file) => /\.(test-d\.tsx?|d\.ts)$/.test(file))
      .map((file) => join(directory, 'src', file));
    if (!files.some((file) => file.includes('.test-d.'))) return [];
    const config = join(scratch, `tsconfig.${id}.json`);
    writeFileSync(config, JSON.stringify({ extends: tsconfigOf(directory), files, include: [] }));
    return check(`type tests of ${id}`, 'tsc', '-p', config);
  });
}

/** The checks that only read files, slowest first. `scratch` is a folder for their settings. */
export const staticChecks = (scratch) => [
  check('eslint', 'eslint', '--max-warnings=0', '.'),
  ...(wantsAllSuites() ? [check('typedoc', 'typedoc', '--emit', 'none')] : []),
  check('prettier', 'prettier', '--check', '.'),
  ...componentChecks(),
  ...sourceChecks(),
  ...typeTests(scratch),
];

/** The suites that have a test runner of their own, such as Jest. */
export function suiteChecks() {
  const leftOut = suitesLeftOut().map(({ path }) => path);
  return listSuites()
    .filter(({ path, manifest }) => manifest.scripts?.test && !leftOut.includes(path))
    .map(({ path }) => check(path, 'pnpm', '--dir', path, 'run', 'test'));
}
