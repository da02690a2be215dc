import {
  closeSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  readFileSync,
  rmSync,
} from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { engineNames } from './browsers.mjs';
import { check, staticChecks, suiteChecks } from './checks.mjs';
import { exitWith, run } from './programs.mjs';
import { chosenEngines, suitesLeftOut, wantsAllSuites, wantsInstallTests } from './settings.mjs';
import { root } from './workspace.mjs';

const MOST_AT_ONCE = 4;

const totals = { passed: 0, failed: 0, skipped: 0 };
const failures = [];
const timings = [];

mkdirSync(join(root, '.cache'), { recursive: true });
const scratch = mkdtempSync(join(root, '.cache/test-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));
const scratchFile = (name, ending) => join(scratch, name.replace(/\W+/g, '-') + ending);

const countAsOne = (code) => (code === 0 ? { passed: 1 } : { failed: 1 });

function countReported(path, code) {
  const report = existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : {};
  const { numPassedTests = 0, numFailedTests = 0, numTotalTests = 0, testResults = [] } = report;
  // A file that cannot load, or an error outside any test, fails no test of its own.
  const brokenFiles = testResults.filter(
    ({ status, assertionResults }) =>
      status === 'failed' && !assertionResults.some((test) => test.status === 'failed'),
  );
  return {
    passed: numPassedTests,
    failed: Math.max(numFailedTests + brokenFiles.length, code === 0 ? 0 : 1),
    skipped: numTotalTests - numPassedTests - numFailedTests,
  };
}

function vitest(name, args) {
  const path = scratchFile(name, '.json');
  const reporters = ['--reporter=default', '--reporter=json', `--outputFile.json=${path}`];
  return {
    name,
    command: ['vitest', 'run', ...reporters, ...args],
    count: (code) => countReported(path, code),
  };
}

async function perform({ name, command: [program, ...args], count = countAsOne }, options) {
  const start = performance.now();
  const { passed = 0, failed = 0, skipped = 0 } = count(await run(program, args, options));
  timings.push({ name, seconds: (performance.now() - start) / 1000 });
  totals.passed += passed;
  totals.failed += failed;
  totals.skipped += skipped;
  if (failed > 0) failures.push(name);
}

async function oneByOne(checks) {
  for (const each of checks) {
    console.log(`\n> ${each.name}`);
    await perform(each);
  }
}

/** Runs a check on each core, and prints what each one wrote once it has ended. */
async function sideBySide(checks) {
  const waiting = checks.values();
  async function work() {
    for (const each of waiting) {
      const log = scratchFile(each.name, '.log');
      const file = openSync(log, 'w');
      await perform(each, { stdio: ['ignore', file, file] });
      closeSync(file);
      process.stdout.write(`\n> ${each.name}\n${readFileSync(log, 'utf8')}`);
    }
  }
  await Promise.all(Array.from({ length: Math.min(availableParallelism(), MOST_AT_ONCE) }, work));
}

function printTimings() {
  console.log('\nSeconds taken:');
  const rows = [...timings, { name: 'in all, by the clock', seconds: process.uptime() }];
  for (const { name, seconds } of rows) console.log(`${seconds.toFixed(0).padStart(6)}  ${name}`);
}

const only = (project) => vitest(`vitest ${project}`, [`--project=${project}`]);
const without = (projects) => projects.map((name) => `--project=!${name}`);

async function checkEverything(leftOut) {
  const withNoBrowser = ['checks', 'node', 'schemas'];
  const others = [
    ...withNoBrowser.map(only),
    check('benchmarks', 'node', 'benchmarks/run.ts', '--check'),
    ...staticChecks(scratch),
  ];
  const inBrowsers = vitest(
    'vitest in browsers, and suites',
    without([...new Set([...leftOut, ...withNoBrowser, 'install'])]),
  );
  // The tests in a browser keep one core busy, and those of whole pages a second.
  if (leftOut.includes('e2e')) await sideBySide([inBrowsers, ...others]);
  else {
    await sideBySide(others);
    await oneByOne([inBrowsers]);
  }
  await oneByOne([...(leftOut.includes('install') ? [] : [only('install')]), ...suiteChecks()]);
  printTimings();
  const notRun = [...leftOut, ...suitesLeftOut().map(({ path }) => path)];
  if (notRun.length > 0) console.log(`\nLeft to .ci/run: ${notRun.join(', ')}.`);
}

async function main(args) {
  const engines = chosenEngines();
  const leftOut = engineNames.filter((name) => !engines.includes(name));
  if (!wantsInstallTests()) leftOut.push('install');
  const choosesProjects = args.some((arg) => /^(--project|-p)\b/.test(arg));

  await oneByOne([check('build', 'node', 'scripts/build.mjs')]);
  if (failures.length > 0) {
    console.log('\nThe other checks need the build, so they did not run.');
  } else if (args.length > 0) {
    await oneByOne([vitest('vitest', choosesProjects ? args : [...without(leftOut), ...args])]);
    console.log('\nGiven arguments, only the build and vitest run.');
  } else {
    await checkEverything(wantsAllSuites() ? leftOut : [...leftOut, 'e2e']);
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
