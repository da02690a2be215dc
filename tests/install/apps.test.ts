import { join } from 'node:path';
import { expect, test } from 'vitest';
import { listPackages } from '../../scripts/workspace.mjs';
import { temporaryFolder } from '../support/pack.ts';
import { appIds, copyApp, expectAppToWork } from './app.ts';
import { dependOn, tarballs } from './project.ts';

const folder = temporaryFolder();
const packages = listPackages();

/** A package and the others of Keelform's that it needs beside it. */
function withPeers(id) {
  const { peerDependencies = {} } = packages.find((each) => each.id === id).manifest;
  const peers = packages.filter(({ manifest }) => manifest.name in peerDependencies);
  return [id, ...peers.flatMap((peer) => withPeers(peer.id))];
}

test('each package is in an app', () => {
  expect(['core', ...appIds].sort()).toEqual(packages.map(({ id }) => id).sort());
});

test.each(appIds)('a Vite app builds and runs from the %s tarball', async (id) => {
  const project = join(folder, id);
  copyApp(id, project);
  dependOn(project, await tarballs(project, ['dom', ...withPeers(id)]));
  await expectAppToWork(project);
});
