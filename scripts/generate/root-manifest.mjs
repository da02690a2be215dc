import { listPackages, readManifest, root } from '../workspace.mjs';

const sorted = (entries) => Object.fromEntries(entries.toSorted(([a], [b]) => (a < b ? -1 : 1)));

/** Moves the paths in a package's `exports` to where the build copies its files. */
function relocate(target, id) {
  if (typeof target === 'string') return target.replace('./dist/', `./dist/${id}/`);
  return Object.fromEntries(Object.entries(target).map(([key, to]) => [key, relocate(to, id)]));
}

function exportsOf({ id, specifier, manifest }) {
  return Object.entries(manifest.exports)
    .filter(([path]) => path !== './package.json')
    .map(([path, to]) => [specifier.replace('keelform', '.') + path.slice(1), relocate(to, id)]);
}

/** The root manifest, offering every package as a subpath and its framework as an optional peer. */
export function rootManifest() {
  const packages = listPackages();
  const gather = (field) =>
    packages
      .flatMap(({ manifest }) => Object.entries(manifest[field] ?? {}))
      .filter(([name]) => !name.startsWith('@keelform/'));
  const peers = gather('peerDependencies');
  const subpaths = packages.flatMap(({ id, entries }) =>
    entries
      .filter(({ specifier }) => specifier !== 'keelform')
      .map(({ specifier, module }) => [
        specifier.replace('keelform/', ''),
        [`./dist/${id}/${module}.d.ts`],
      ]),
  );
  const manifest = {
    ...readManifest(root),
    exports: {
      ...Object.fromEntries(packages.flatMap(exportsOf)),
      './package.json': './package.json',
    },
    // For TypeScript projects whose module resolution does not read `exports`.
    typesVersions: { '*': Object.fromEntries(subpaths) },
    dependencies: sorted(gather('dependencies')),
    ...(peers.length > 0 && {
      peerDependencies: sorted(peers),
      peerDependenciesMeta: sorted(peers.map(([name]) => [name, { optional: true }])),
    }),
  };
  return `${JSON.stringify(manifest, null, 2)}\n`;
}
