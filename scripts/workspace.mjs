import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = resolve(fileURLToPath(import.meta.url), '../..');

export const readManifest = (directory) =>
  JSON.parse(readFileSync(join(directory, 'package.json'), 'utf8'));

const foundations = ['core', 'dom'];
const addOns = ['devtools', 'formats'];

/**
 * What a package offers by its `exports`. The source mirrors the build, so the declarations
 * `./dist/phone.d.ts` come from `src/phone.ts`.
 */
function entriesOf(directory, manifest, specifier) {
  return Object.entries(manifest.exports)
    .filter(([path]) => path !== './package.json')
    .map(([path, conditions]) => {
      const types = conditions.import?.types ?? conditions.types;
      const module = /^\.\/dist\/(.+)\.d\.ts$/.exec(types)?.[1];
      if (!module) throw new Error(`"${path}" of ${manifest.name} needs "types" in ./dist.`);
      return {
        name: manifest.name + path.slice(1),
        specifier: specifier + path.slice(1),
        module,
        source: join(directory, 'src', `${module}.ts`),
        types: join(directory, types),
        hasCommonJs: 'require' in conditions,
      };
    });
}

function describePackage(id) {
  const directory = join(root, 'packages', id);
  const manifest = readManifest(directory);
  /** How the root package offers it. */
  const specifier = id === 'core' ? 'keelform' : `keelform/${id}`;
  return {
    id,
    directory,
    dist: join(directory, 'dist'),
    manifest,
    isAdapter: ![...foundations, ...addOns].includes(id),
    specifier,
    entries: entriesOf(directory, manifest, specifier),
  };
}

const hasManifest = (path) => existsSync(join(root, path, 'package.json'));

/** Every package in packages/: core, dom, then the rest by name, so each follows what it imports. */
export function listPackages() {
  const ids = new Set([...foundations, ...readdirSync(join(root, 'packages')).sort()]);
  return [...ids].filter((id) => hasManifest(`packages/${id}`)).map(describePackage);
}

function foldersIn(path) {
  if (!existsSync(join(root, path))) return [];
  return readdirSync(join(root, path), { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && entry.name !== 'node_modules')
    .map((entry) => `${path}/${entry.name}`)
    .sort();
}

/** The workspace packages that bring dependencies of their own for tests, an app or the site. */
export function listSuites() {
  const tests = foldersIn('tests');
  return [...tests, ...tests.flatMap(foldersIn), ...foldersIn('examples/apps'), 'site']
    .filter(hasManifest)
    .map((path) => {
      const directory = join(root, path);
      const manifest = readManifest(directory);
      return { path, directory, manifest, ciOnly: manifest.keelform?.ciOnly === true };
    });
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
