import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, test } from 'vitest';
import { listFiles, listPackages, readManifest, root } from '../../scripts/workspace.mjs';
import { temporaryFolder } from '../support/pack.ts';
import { dependOn, findNode, installers, runIn, snapshotRepository, tarballs } from './project.ts';

const folder = temporaryFolder();
const source = readFileSync(join(import.meta.dirname, 'signup/signup.ts'), 'utf8');
const tsc = join(root, 'node_modules/typescript/bin/tsc');
const { valibot } = readManifest(root).peerDependencies;

const nodes = {};
beforeAll(async () => {
  for (const major of [20, 24]) nodes[major] = await findNode(major, folder);
});

const fromTarballs = () => tarballs(folder, ['core', 'dom']);

async function fromGit() {
  const repository = join(folder, 'repository');
  await snapshotRepository(repository);
  return { keelform: `git+${pathToFileURL(repository).href}` };
}

describe.each([
  ['tarballs', 'npm', fromTarballs],
  ['tarballs', 'pnpm', fromTarballs],
  ['git', 'npm', fromGit],
])('installed from %s with %s, a sign-up form', (origin, installer, dependencies) => {
  const project = join(folder, `${origin}-${installer}`);
  const compile = (...args) =>
    runIn(project, nodes[24], tsc, '--strict', '--target', 'es2022', ...args);

  beforeAll(async () => {
    dependOn(project, { ...(await dependencies()), valibot });
    await installers[installer](project);
    const program =
      origin === 'git'
        ? source.replace('@keelform/core', 'keelform').replace('@keelform/dom', 'keelform/dom')
        : source;
    for (const name of ['signup.mts', 'signup.cts']) writeFileSync(join(project, name), program);
    await compile('--noCheck', '--module', 'node16', 'signup.mts', 'signup.cts');
  });

  test.each([
    ['node16', ['signup.mts', 'signup.cts']],
    ['preserve', ['signup.mts']],
  ])('type-checks, declarations included, with module %s', async (module, files) => {
    expect(await compile('--noEmit', '--module', module, ...files)).toBe('');
  });

  test.each([
    ['import', 20, 'signup.mjs'],
    ['import', 24, 'signup.mjs'],
    ['require', 20, 'signup.cjs'],
    ['require', 24, 'signup.cjs'],
  ])('runs through %s on Node %i', async (_how, major, file) => {
    // Node 20 could not require an ES module until 20.19.
    const output = await runIn(project, nodes[major], '--no-experimental-require-module', file);
    expect(JSON.parse(output)).toEqual({
      statuses: ['invalid', 'submitted'],
      submitted: { email: 'crew@example.com', password: 'anchors aweigh', handle: 'keelf' },
      serverErrors: { email: ['Not an address'] },
    });
  });

  if (origin !== 'git') return;

  test.each(listPackages())('comes with all of $specifier', ({ id, dist }) => {
    expect(listFiles(join(project, 'node_modules/keelform/dist', id))).toEqual(listFiles(dist));
  });
});
