import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { after, test } from 'node:test';
import Metro from 'metro';

const app = dirname(import.meta.dirname);
const folder = mkdtempSync(join(tmpdir(), 'keelform-native-'));
const config = await Metro.loadConfig({ cwd: app }, { reporter: { update() {} } });
const metro = await Metro.runMetro(config, { watch: false });

after(async () => {
  await metro.end();
  rmSync(folder, { recursive: true });
});

const folderOf = (name, from) =>
  dirname(createRequire(join(from, 'package.json')).resolve(`${name}/package.json`));
const binaries = { linux: 'linux64-bin', darwin: 'osx-bin', win32: 'win64-bin' }[process.platform];
const hermesc = join(
  folderOf('hermes-compiler', folderOf('react-native', app)),
  'hermesc',
  binaries,
  'hermesc',
);
const hermes = join(folderOf('hermes-engine-cli', app), binaries, 'hermes');

async function bundle(entry, platform, profile) {
  const { code, map } = await metro.build({
    ...metro.constructor.DEFAULT_BUNDLE_OPTIONS,
    entryFile: join(app, entry),
    platform,
    dev: false,
    minify: false,
    unstable_transformProfile: profile,
  });
  const file = join(folder, `${platform}-${profile}.js`);
  writeFileSync(file, code);
  return {
    file,
    sources: JSON.parse(map)
      .sections.flatMap((section) => section.map.sources)
      .map((path) => path.replaceAll('\\', '/')),
  };
}

for (const platform of ['ios', 'android']) {
  test(`Metro bundles the app for ${platform} with no DOM, and hermesc compiles it`, async () => {
    const { file, sources } = await bundle('index.js', platform, 'hermes-stable');
    const matching = (pattern) => sources.filter((path) => pattern.test(path));
    assert.equal(matching(/dist\/react-native\/navigation\./).length, 1);
    assert.equal(matching(/node_modules\/react\/index\.js/).length, 1);
    assert.deepEqual(matching(/\/react-dom\/|\/dist\/dom\//), []);

    execFileSync(hermesc, ['-w', '-emit-binary', '-out', `${file}.hbc`, file]);
    assert.ok(statSync(`${file}.hbc`).size > 0);
  });
}

test('a form with a limit, rules, rows and a draft runs on Hermes', async () => {
  const { file } = await bundle('test/on-hermes.js', 'android', 'default');
  const printed = execFileSync(hermes, ['-w', file], { encoding: 'utf8' });
  const output = { title: '👩‍👩‍👧🇳🇴', code: 'Ж', tags: ['c', 'a'] };
  assert.equal(printed.trim(), JSON.stringify({ refused: 'invalid', status: 'submitted', output }));
});
