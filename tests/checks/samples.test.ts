import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../../scripts/workspace.mjs';
import { samplesIn, typeErrors } from './samples.ts';

const samples = globSync(['README.md', 'packages/*/README.md', 'docs/**/*.md'], { cwd: root })
  .map((page) => page.replaceAll('\\', '/'))
  .filter((page) => !page.startsWith('docs/api/'))
  .sort()
  .flatMap((page) => samplesIn(page, readFileSync(join(root, page), 'utf8')));

const faulty = samplesIn(
  'page.md',
  ['# Title', '```sh', 'npm test', '```', '```ts', 'const a = 1;', 'a.b;', '```'].join('\n'),
);
const errors = typeErrors([...samples, ...faulty]);

test.each(samples.map((sample) => [`${sample.page}:${sample.line}`, sample]))(
  'the sample at %s compiles',
  (_place, sample) => expect(errors.get(sample)).toEqual([]),
);

test('a faulty sample is reported with its line in the page', () => {
  expect(faulty.map((sample) => errors.get(sample))).toEqual([
    ["page.md:7 Property 'b' does not exist on type '1'."],
  ]);
});
