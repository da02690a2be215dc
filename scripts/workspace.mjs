import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = resolve(fileURLToPath(import.meta.url), '../..');

export const readManifest = (directory) =>
  JSON.parse(readFileSync(join(directory, 'package.json'), 'utf8'));

const foundations = ['core', 'dom'];

/** Every package in packages/: core, dom, then the adapters, so each follows what it imports. */
export function listPackages() {
  const ids = new Set([...foundations, ...readdirSync(join(root, 'packages')).sort()]);
  return [...ids]
    .map((id) => ({ id, directory: join(root, 'packages', id) }))
    .filter(({ directory }) => existsSync(join(directory, 'package.json')))
    .map(({ id, directory }) => ({
      id,
      directory,
      dist: join(directory, 'dist'),
      manifest: readManifest(directory),
      isAdapter: !foundations.includes(id),
      /** How the root package offers it. */
      specifier: id === 'core' ? 'keelform' : `keelform/${id}`,
    }));
}

/** The paths of all files under `directory`, from there, with forward slashes. */
export function listFiles(directory, prefix = '') {
  if (!existsSync(directory)) return [];
  return readdirSync(directory, { withFileTypes: true })
    .flatMap((entry) =>
      entry.isDirectory()
        ? listFiles(join(directory, entry.name), `${prefix}${entry.name}/`)
        : prefix + entry.name,
    )
    .sort();
}

/** A package's own TypeScript settings, or else the root's. */
export function tsconfigOf(directory) {
  const own = join(directory, 'tsconfig.json');
  return existsSync(own) ? own : join(root, 'tsconfig.json');
}

/** The declarations that an `import` of a built package gets. */
export function typesEntry(manifest) {
  const entry = manifest.exports['.'];
  return entry.import?.types ?? entry.types ?? manifest.types;
}

export const typesOf = ({ directory, manifest }) => join(directory, typesEntry(manifest));
