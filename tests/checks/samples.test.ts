import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { suitesLeftOut } from '../../scripts/settings.mjs';
import { root } from '../../scripts/workspace.mjs';
import { componentErrors } from './component-samples.ts';
import { quotesIn, samplesIn, suiteOf, typeErrors } from './samples.ts';

const pages = globSync(['README.md', 'packages/*/README.md', 'docs/**/*.md'], { cwd: root })
  .map((page) => page.replaceAll('\\', '/'))
  .filter((page) => !page.startsWith('docs/api/'))
  .sort();

const leftOut = suitesLeftOut().map(({ path }) => path);
const hasItsLibraries = (sample) => !leftOut.includes(suiteOf(sample)?.path);

/** `faults` is a page with errors in it, which shows that the checker is looking. */
function checkSamples({ languages, check, faults, reported }) {
  const samples = pages
    .flatMap((page) => samplesIn(page, readFileSync(join(root, page), 'utf8'), languages))
    .filter(hasItsLibraries);
  const faulty = samplesIn('page.md', faults.join('\n'), languages);
  let errors;
  beforeAll(() => void (errors = check([...samples, ...faulty])), 180_000);

  test.each(samples.map((sample) => [`${sample.page}:${sample.line}`, sample]))(
    'the sample at %s compiles',
    (_place, sample) => expect(errors.get(sample)).toEqual([]),
  );

  test('a faulty sample is reported with its line in the page', () => {
    expect(faulty.flatMap((sample) => errors.get(sample))).toEqual(reported);
  });
}

const read = (path) => readFileSync(join(root, path), 'utf8');

test.each(pages.flatMap((page) => quotesIn(read(page)).map((quote) => [page, ...quote])))(
  '%s shows %s as it is',
  (_page, file, text) => expect(text).toBe(read(file)),
);

describe('TypeScript', () => {
  checkSamples({
    check: typeErrors,
    faults: ['# Title', '```sh', 'npm test', '```', '```ts', 'const a = 1;', 'a.b;', '```'],
    reported: ["page.md:7 Property 'b' does not exist on type '1'."],
  });
});

describe.each([
  ['svelte', '<script lang="ts">', '<p>{field.b}</p>'],
  ['vue', '<script setup lang="ts">', '<template>{{ field.b }}</template>'],
])('%s', (framework, script, markup) => {
  checkSamples({
    languages: [framework],
    check: (samples) => componentErrors(framework, samples),
    faults: [
      `\`\`\`${framework}`,
      script,
      `import { useTextField } from '@keelform/${framework}';`,
      'const field = useTextField();',
      '</script>',
      markup,
      '```',
    ],
    reported: ["page.md:6 Property 'b' does not exist on type 'TextField'."],
  });
});
