import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { capture, runOrFail, SetupError } from './programs.mjs';
import { readManifest, root } from './workspace.mjs';

const pnpmVersion = '12.29.0';
const tools = join(root, '.tools');

function putFirstOnPath(...folders) {
  process.env.PATH = [...folders, process.env.PATH].join(delimiter);
}

async function installPnpm() {
  putFirstOnPath(join(tools, 'node_modules/.bin'));
  const home = join(tools, 'node_modules/pnpm');
  const version = existsSync(home) && (await capture('pnpm', ['--version']).catch(() => false));
  if (version === pnpmVersion) return;
  console.log(`Installing pnpm ${pnpmVersion} into .tools.`);
  const quiet = ['--no-save', '--no-audit', '--no-fund', '--loglevel=error'];
  await runOrFail('npm', ['install', '--prefix', tools, ...quiet, `pnpm@${pnpmVersion}`]);
}

/** The `node` package fetches its program in an install script; without it, the host's runs. */
async function checkNode() {
  const wanted = `v${readManifest(join(root, 'examples')).devDependencies.node}`;
  const found = await capture('node', ['--version']).catch(() => 'no Node');
  if (found === wanted) return;
  throw new SetupError(
    `The tools need Node ${wanted} from the "node" package, but ${found} runs instead. ` +
      'Allow install scripts (ignore-scripts=false), delete node_modules and try again.',
  );
}

/** Installs the workspace packages that `filters` choose, and puts their tools and Node on PATH. */
export async function setUp(filters) {
  await installPnpm();
  // With CI set, pnpm replaces a node_modules that npm made without stopping to ask.
  const env = { ...process.env, CI: 'true', NODE_ENV: 'development' };
  const chosen = filters.map((filter) => `--filter=${filter}`);
  await runOrFail('pnpm', ['install', '--frozen-lockfile', ...chosen], { env });
  putFirstOnPath(join(root, 'node_modules/node/bin'), join(root, 'node_modules/.bin'));
  await checkNode();
}
