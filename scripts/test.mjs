import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { engineNames } from './browsers.mjs';
import { exitWith, run } from './programs.mjs';
import { chosenEngines, suitesLeftOut, wantsInstallTests } from './settings.mjs';
import { listFiles, listPackages, listSuites, root, tsconfigOf } from './workspace.mjs';

const totals = { passed: 0, failed: 0, skipped: 0 };
const failures = [];

mkdirSync(join(root, '.cache'), { recursive: true });
const scratch = mkdtempSync(join(root, '.cache/test-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

/** Runs a tool that passes or fails as a whole, and so counts as one test. */
async function check(name, program, ...args) {
  console.log(`\n> ${name}`);
  const passed = (await run(program, args)) === 0;
  totals[passed ? 'passed' : 'failed']++;
  if (!passed) failures.push(name);
}

async function checkSource() {
  const folders = [root, ...listPackages().map(({ directory }) => directory)];
  folders.push(...['examples', 'benchmarks', 'tests'].map((name) => join(root, name)));
  for (const folder of folders) {
    const config = relative(root, join(folder, 'tsconfig.json'));
    if (existsSync(config)) await check(`tsc ${config}`, 'tsc', '-p', config);
  }
}

/** `tsc` does not look inside these frameworks' components. */
async function checkComponents() {
  const svelte = ['--tsconfig', 'packages/svelte/test/tsconfig.json', '--fail-on-warnings'];
  await check('svelte-check', 'svelte-check', ...svelte);
  await check('vue-tsc', 'vue-tsc', '-p', 'packages/vue/test/tsconfig.json');
}

async function checkTypeTests() {
  for (const { id, directory } of listPackages()) {
    const files = listFiles(join(directory, 'src'))
      .filter((file) => /\.(test-d\.tsx?|d\.ts)$/.test(file))
      .map((file) => join(directory, 'src', file));
    if (!files.some((file) => file.includes('.test-d.'))) continue;
    const config = join(scratch, `tsconfig.${id}.json`);
    writeFileSync(config, JSON.stringify({ extends: tsconfigOf(directory), files, include: [] }));
    await check(`type tests of ${id}`, 'tsc', '-p', config);
  }
}

/** A suite with a test runner of its own, such as Jest. */
async function checkSuites() {
  const leftOut = suitesLeftOut().map(({ path }) => path);
  for (const { path, manifest } of listSuites()) {
    if (!manifest.scripts?.test || leftOut.includes(path)) continue;
    await check(path, 'pnpm', '--dir', path, 'run', 'test');
  }
}

async function vitest(args) {
  console.log(`\n> vitest ${args.join(' ')}`);
  const path = join(scratch, 'vitest.json');
  const reporters = ['--reporter=default', '--reporter=json', `--outputFile.json=${path}`];
  const code = await run('vitest', ['run', ...reporters, ...args]);
  const report = existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : {};
  const { numPassedTests = 0, numFailedTests = 0, numTotalTests = 0, testResults = [] } = report;
  // A file that cannot load, or an error outside any test, fails no test of its own.
  const brokenFiles = testResults.filter(
    ({ status, assertionResults }) =>
      status === 'failed' && !assertionResults.some((test) => test.status === 'failed'),
  );
  const failed = Math.max(numFailedTests + brokenFiles.length, code === 0 ? 0 : 1);
  totals.passed += numPassedTests;
  totals.failed += failed;
  totals.skipped += numTotalTests - numPassedTests - numFailedTests;
  if (failed > 0) failures.push('vitest');
}

async function main(args) {
  const engines = chosenEngines();
  const leftOut = engineNames.filter((name) => !engines.includes(name));
  if (!wantsInstallTests()) leftOut.push('install');
  const projects = leftOut.map((name) => `--project=!${name}`);
  const choosesProjects = args.some((arg) => /^(--project|-p)\b/.test(arg));

  await check('build', 'node', 'scripts/build.mjs');
  if (failures.length > 0) {
    console.log('\nThe other checks need the build, so they did not run.');
  } else if (args.length > 0) {
    await vitest(choosesProjects ? args : [...projects, ...args]);
    console.log('\nGiven arguments, only the build and vitest run.');
  } else {
    await check('prettier', 'prettier', '--check', '.');
    await check('eslint', 'eslint', '--max-warnings=0', '.');
    await checkSource();
    await checkComponents();
    await checkTypeTests();
    await check('typedoc', 'typedoc', '--emit', 'none');
    await vitest(projects);
    await checkSuites();
    await check('benchmarks', 'node', 'benchmarks/run.ts', '--check');
    console.log();
    if (leftOut.length > 0) console.log(`Left to .ci/run: the ${leftOut.join(', ')} projects.`);
  }
  if (!process.env.KEELFORM_TEST_DATA) {
    console.log('KEELFORM_TEST_DATA is not set, so the tests over outside data sets did not run.');
  }
  if (totals.skipped > 0) console.log(`Skipped tests: ${totals.skipped}.`);
  if (failures.length > 0) console.log(`Failures in: ${failures.join(', ')}.`);
  console.log(`${totals.passed} passed, ${totals.failed} failed`);
  return totals.failed === 0 ? 0 : 1;
}

await exitWith(() => main(process.argv.slice(2)));
