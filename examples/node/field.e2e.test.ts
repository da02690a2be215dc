import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { build } from 'esbuild';
import { expect, test } from 'vitest';

test('drives a field in Node, with no DOM, and exits', async () => {
  // Bundled from source, so that the test does not depend on an earlier build.
  const { outputFiles } = await build({
    entryPoints: [join(import.meta.dirname, 'field.mjs')],
    alias: { '@keelform/core': join(import.meta.dirname, '../../packages/core/src/index.ts') },
    bundle: true,
    format: 'esm',
    write: false,
  });
  const input = outputFiles[0].text;
  const printed = execFileSync(process.execPath, ['--input-type=module'], {
    input,
    encoding: 'utf8',
  });
  expect(printed.trimEnd().split('\n')).toEqual([
    'text: ""',
    'text: "ha"',
    '  8 left: Use at least 3 characters.',
    'text: "harbour"',
    '  3 left: That is taken.',
    'text: "harbour⛵li"',
    '  0 left, cut: valid',
    'disposed',
  ]);
});
