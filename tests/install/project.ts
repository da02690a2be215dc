import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { onTestFinished } from 'vitest';
import { capture, isProgram, which } from '../../scripts/programs.mjs';
import { listPackages, readManifest, root } from '../../scripts/workspace.mjs';
import { pack } from '../support/pack.ts';

const folders = (process.env.PATH ?? '').split(delimiter);
const nodeProgram = process.platform === 'win32' ? 'node.exe' : 'node';
const npmInstall = ['install', '--no-audit', '--no-fund', '--prefer-offline'];

/** What a stranger's shell holds: none of this checkout's tools, nothing from the running script. */
const strangersEnv = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(npm_(?!config_)|npm_config_(local_prefix|user_agent)|(NODE_(PATH|ENV)|PATH)$|VITEST)/i.test(
          name,
        ),
    ),
  ),
  PATH: folders.filter((folder) => !folder.startsWith(root)).join(delimiter),
};

export const runIn = (cwd: string, program: string, ...args: string[]): Promise<string> =>
  capture(program, args, { cwd, env: strangersEnv });

/** Runs a server until the test ends, and gives the address that it prints. */
export function serveIn(cwd: string, [program = '', ...args]: string[], env = {}): Promise<string> {
  // In a group of its own, since npm passes no signal on to what its shell started.
  const server = spawn(program, args, { cwd, env: { ...strangersEnv, ...env }, detached: true });
  const closed = once(server, 'close');
  onTestFinished(async () => {
    if (server.pid && server.exitCode === null) process.kill(-server.pid);
    await closed;
  });
  return new Promise((resolve, reject) => {
    let output = '';
    for (const stream of [server.stdout, server.stderr]) {
      stream.on('data', (text) => {
        output += stripVTControlCharacters(String(text));
        const [address] = /http:\/\/127\.0\.0\.1:\d+(?=\D)/.exec(output) ?? [];
        if (address) resolve(address);
      });
    }
    closed.then(() => reject(new Error(`${program} ended before it served:\n${output}`)), reject);
  });
}

export const installers = {
  npm: (project: string) => runIn(project, 'npm', ...npmInstall),
  pnpm: (project: string) =>
    runIn(project, which('pnpm') ?? 'pnpm', 'install', '--no-frozen-lockfile'),
};

/** Makes `project` a package, or adds to the one that is there, with these dependencies. */
export function dependOn(project: string, dependencies: Record<string, string>): void {
  mkdirSync(project, { recursive: true });
  const path = join(project, 'package.json');
  const manifest = existsSync(path) ? readManifest(project) : { private: true };
  manifest.dependencies = { ...manifest.dependencies, ...dependencies };
  writeFileSync(path, JSON.stringify(manifest, null, 2));
}

/** Packs the named packages into `folder`, and returns them as dependencies. */
export async function tarballs(folder: string, ids: string[]): Promise<Record<string, string>> {
  const chosen = listPackages().filter(({ id }) => ids.includes(id));
  const entries = chosen.map(async ({ directory, manifest }) => [
    manifest.name,
    `file:${await pack(directory, folder)}`,
  ]);
  return Object.fromEntries(await Promise.all(entries));
}

/** Commits the working tree to a new repository, so that the test sees uncommitted work too. */
export async function snapshotRepository(repository: string): Promise<void> {
  const listed = await runIn(root, 'git', 'ls-files', '-z', '-co', '--exclude-standard');
  for (const file of listed.split('\0')) {
    if (file && existsSync(join(root, file))) cpSync(join(root, file), join(repository, file));
  }
  const author = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com'];
  await runIn(repository, 'git', 'init');
  await runIn(repository, 'git', 'add', '.');
  await runIn(repository, 'git', ...author, 'commit', '--no-gpg-sign', '-m', 'Snapshot');
}

/** A Node of this major version: one on PATH, or else the `node` package, installed in `folder`. */
export async function findNode(major: number, folder: string): Promise<string> {
  const onPath = folders.map((each) => join(each, nodeProgram)).filter(isProgram);
  for (const node of [process.execPath, ...onPath]) {
    if ((await capture(node, ['--version'])).startsWith(`v${major}.`)) return node;
  }
  const project = join(folder, `node-${major}`);
  dependOn(project, { node: String(major) });
  await installers.npm(project);
  return join(project, 'node_modules/node/bin', nodeProgram);
}
