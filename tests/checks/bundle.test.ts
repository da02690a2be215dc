import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { build } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { listFiles, root } from '../../scripts/workspace.mjs';

/** The files that end up in the bundle of a program made of `source`, from the built packages. */
async function bundled(source) {
  const { metafile } = await build({
    absWorkingDir: root,
    stdin: { contents: source, resolveDir: join(root, 'examples') },
    alias: { keelform: './dist/core/index.js', 'keelform/dom': './dist/dom/index.js' },
    // The workspace's own settings would point `@keelform/*` at the source.
    tsconfigRaw: {},
    external: ['react', 'react-dom'],
    bundle: true,
    format: 'esm',
    metafile: true,
    write: false,
    logLevel: 'silent',
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  return Object.keys(inputs).filter((file) => inputs[file].bytesInOutput > 0 && file !== '<stdin>');
}

const librariesIn = (files) =>
  [...new Set(files.flatMap((file) => /.*node_modules\/([^/]+)/.exec(file)?.[1] ?? []))].sort();

const machinesIn = (files) =>
  files
    .filter((file) => file.endsWith('.machine.js'))
    .map((file) => posix.basename(file, '.machine.js'))
    .sort();

describe.each([
  { core: '@keelform/core', dom: '@keelform/dom' },
  { core: 'keelform', dom: 'keelform/dom' },
])('a bundle made from $core', (names) => {
  test('holds nothing when nothing is used', async () => {
    const source = `import * as a from '${names.core}'; import * as b from '${names.dom}';`;
    expect(await bundled(source)).toEqual([]);
  });

  test.each([
    ['createView', ['xstate'], ['view']],
    ['createTextField', ['unicode-segmenter', 'xstate'], ['field']],
    ['stream', ['rxjs', 'tslib'], []],
  ])('holds only what %s needs', async (name, libraries, machines) => {
    const files = await bundled(`export { ${name} } from '${names.core}';`);
    expect(files.filter((file) => file.endsWith('.ts'))).toEqual([]);
    expect(librariesIn(files)).toEqual(libraries);
    expect(machinesIn(files)).toEqual(machines);
  });
});

test("React's useForm and useField add only their own files to createForm", async () => {
  const form = await bundled(`export { createForm } from '@keelform/core';`);
  const hooks = await bundled(
    `export { useField, useForm } from '../packages/react/dist/index.js';`,
  );
  const added = hooks.filter((file) => !form.includes(file)).map((file) => posix.basename(file));
  expect(added.sort()).toEqual(['latest.js', 'lifetime.js', 'owned.js', 'store.js']);
});

// Bundlers escape strings but not patterns, and a garbled range in one is a syntax error.
test.each(['core', 'dom'])('%s is ASCII, and so loads on a page in any encoding', (name) => {
  const dist = join(root, 'packages', name, 'dist');
  const wide = (file) => /\P{ASCII}/u.test(readFileSync(join(dist, file), 'utf8'));
  const scripts = listFiles(dist).filter((file) => file.endsWith('.js'));
  expect(scripts.length).toBeGreaterThan(0);
  expect(scripts.filter(wide)).toEqual([]);
});
