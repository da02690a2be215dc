// The entry of every npm script. It runs on a bare Node 20, before anything is installed.
import { exitWith, run, runOrFail, SetupError } from './programs.mjs';
import { chosenEngines, suitesLeftOut } from './settings.mjs';
import { setUp } from './setup.mjs';
import { root } from './workspace.mjs';

const usualPackages = () => suitesLeftOut().map(({ path }) => `!./${path}`);

/** One of examples/apps, with the form that they share. */
function packagesWithApp(name) {
  const wanted = ['shared', name];
  return usualPackages().filter(
    (filter) => !wanted.some((one) => filter === `!./examples/apps/${one}`),
  );
}

const tasks = {
  app: { install: packagesWithApp, build: true, command: ['node', 'examples/apps/start.ts'] },
  build: { command: ['node', 'scripts/build.mjs'] },
  start: { install: () => ['@keelform/examples...'], command: ['node', 'examples/server.ts'] },
  test: { browsers: chosenEngines, command: ['node', 'scripts/test.mjs'] },
  bench: { browsers: () => ['chromium'], build: true, command: ['node', 'benchmarks/run.ts'] },
  docs: {
    install: () => usualPackages().filter((filter) => filter !== '!./site'),
    command: ['node', 'site/build.ts'],
  },
  generate: { build: true, command: ['node', 'scripts/generate/write.mjs'] },
};

const noTelemetry = {
  DO_NOT_TRACK: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  NG_CLI_ANALYTICS: 'false',
  NUXT_TELEMETRY_DISABLED: '1',
};

async function main([name, ...extra]) {
  if (!Object.hasOwn(tasks, name)) {
    throw new SetupError(`No task "${name ?? ''}". Use: ${Object.keys(tasks).join(', ')}.`);
  }
  const { install = usualPackages, browsers, build, command } = tasks[name];
  const engines = browsers?.() ?? [];
  process.chdir(root);
  Object.assign(process.env, noTelemetry);
  await setUp(install(...extra));
  if (engines.length > 0) await runOrFail('node', ['scripts/install-browsers.mjs', ...engines]);
  if (build) await runOrFail('node', ['scripts/build.mjs']);
  return run(command[0], [...command.slice(1), ...extra]);
}

await exitWith(() => main(process.argv.slice(2)));
