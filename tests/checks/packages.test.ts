import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { beforeAll, describe, expect, test } from 'vitest';
import { capture } from '../../scripts/programs.mjs';
import { listFiles, listPackages, readManifest, root } from '../../scripts/workspace.mjs';
import { pack, temporaryFolder } from '../support/pack.ts';

const folder = temporaryFolder();
const packages = listPackages();
const rootManifest = readManifest(root);

// React Native is too large to fetch for a build, so its adapter declares the little that it uses.
const builtWithout = /^(@keelform\/|react-native$|@react-navigation\/)/;

/** Which of a manifest's entry points each are-the-types-wrong profile applies to. */
function profiles({ exports }) {
  const entries = Object.keys(exports).filter((path) => path !== './package.json');
  return Object.groupBy(entries, (path) => (exports[path].require ? 'strict' : 'esm-only'));
}

describe.each([
  ...packages.map(({ directory, manifest }) => [manifest.name, directory, manifest]),
  [rootManifest.name, root, rootManifest],
])('the tarball of %s', (_name, directory, manifest) => {
  let tarball;
  beforeAll(async () => {
    tarball = await pack(directory, folder);
  });

  test('holds the build, a licence and a README, and nothing else', async () => {
    const files = (await capture('tar', ['-tzf', tarball])).split(/\r?\n/);
    expect(files.filter((file) => /\.test[.-]/.test(file))).toEqual([]);
    const top = new Set(files.map((file) => file.split('/')[1]));
    expect([...top].sort()).toEqual(['LICENSE', 'README.md', 'dist', 'package.json']);
  });

  test('has a source map, with its sources, for each script', () => {
    const dist = join(directory, 'dist');
    const read = (file) => readFileSync(join(dist, file), 'utf8');
    const scripts = listFiles(dist).filter((file) => /\.c?js$/.test(file));
    expect(scripts.length).toBeGreaterThan(0);
    for (const script of scripts) {
      const [, map] = /\/\/# sourceMappingURL=(\S+)/.exec(read(script)) ?? [];
      expect(map, script).toBeDefined();
      const { sources, sourcesContent = [] } = JSON.parse(read(join(script, '..', map)));
      expect(sourcesContent.filter(Boolean), script).toHaveLength(sources.length);
    }
  });

  test('satisfies publint', async () => {
    const bytes = new Uint8Array(readFileSync(tarball)).buffer;
    const { messages, pkg } = await publint({ pack: { tarball: bytes }, level: 'warning' });
    expect(messages.map((message) => formatMessage(message, pkg))).toEqual([]);
  });

  test.each(Object.entries(profiles(manifest)))(
    'satisfies are-the-types-wrong (%s)',
    async (profile, entries) => {
      const args = ['--no-definitely-typed', '--profile', profile, '--entrypoints', ...entries];
      await expect(capture('attw', [tarball, ...args])).resolves.toContain(manifest.name);
    },
  );
});

describe.each(packages)('$manifest.name', ({ directory, manifest, isAdapter }) => {
  test('has the version of the root, and no side effects', () => {
    expect(manifest).toMatchObject({ version: rootManifest.version, sideEffects: false });
  });

  test('takes other Keelform packages as peers, so that a program has one core', () => {
    const names = Object.keys(manifest.dependencies ?? {});
    expect(names.filter((name) => name.startsWith('@keelform/'))).toEqual([]);
  });

  if (!isAdapter) return;

  test('has its framework in the root devDependencies, where a git install builds from', () => {
    const missing = Object.keys(manifest.peerDependencies).filter(
      (name) => !builtWithout.test(name) && !(name in rootManifest.devDependencies),
    );
    expect(missing).toEqual([]);
  });

  test('has a tsconfig.json and an app for the install tests', () => {
    const app = join(root, 'tests/install/apps', manifest.name.split('/')[1]);
    expect([join(directory, 'tsconfig.json'), app].filter((path) => !existsSync(path))).toEqual([]);
  });
});
