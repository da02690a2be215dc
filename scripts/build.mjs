// Also the `prepare` step of a git-URL install, so it needs no more than Node 20 and npm.
import { existsSync } from 'node:fs';
import { copyFile, mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import { dirname, join, posix } from 'node:path';
import { loadBuildSteps } from './build-steps.mjs';
import { exitWith, runOrFail } from './programs.mjs';
import { listFiles, listPackages, root } from './workspace.mjs';

const packages = listPackages();
const rootDist = join(root, 'dist');

async function finish({ directory, dist, entries }) {
  const { build } = await loadBuildSteps(directory);
  await build?.({ directory, dist });
  // The declarations of an entry are one file that imports only packages, so they hold for both formats.
  for (const { types, hasCommonJs } of entries) {
    const cjsTypes = types.replace(/\.ts$/, '.cts');
    if (hasCommonJs && !existsSync(cjsTypes)) await copyFile(types, cjsTypes);
  }
  await copyFile(join(root, 'LICENSE'), join(directory, 'LICENSE'));
}

/** Names each source by its package, or a debugger would take all the `src/index.ts` for one. */
function moveSourceMap(text, id, file) {
  const map = JSON.parse(text);
  const folder = posix.dirname(file);
  map.sources = map.sources.map((source) =>
    posix.relative(`/dist/${id}/${folder}`, posix.join('/packages', id, 'dist', folder, source)),
  );
  return JSON.stringify(map);
}

/** In the root package the parts import one another by its own name, so there is one core. */
async function copyToRoot({ id, dist }) {
  for (const file of listFiles(dist)) {
    let text = await readFile(join(dist, file), 'utf8');
    for (const { manifest, specifier } of packages) {
      text = text.replace(new RegExp(`(?<=['"])${manifest.name}(?=['"/])`, 'g'), specifier);
    }
    if (file.endsWith('.map')) text = moveSourceMap(text, id, file);
    const target = join(rootDist, id, file);
    await mkdir(dirname(target), { recursive: true });
    await writeFile(target, text);
  }
}

await exitWith(async () => {
  for (const dist of [rootDist, ...packages.map((each) => each.dist)]) {
    await rm(dist, { recursive: true, force: true });
  }
  await runOrFail('tsup', [], { cwd: root });
  for (const each of packages) {
    await finish(each);
    await copyToRoot(each);
  }
  console.log(`Built ${packages.map(({ id }) => id).join(', ')}.`);
});
