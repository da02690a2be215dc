import { describe, expect, test } from 'vitest';
import { componentErrors } from '../checks/component-samples.ts';
import { samplesIn, typeErrors } from '../checks/samples.ts';
import { readFiles } from './checkout.ts';
import { releases } from './releases.ts';

describe.each(releases)('the manual of $version', ({ commit }) => {
  const pages = readFiles(commit, /^(packages\/[^/]+\/)?README\.md$/, /^docs\/.*\.md$/);

  test.each([
    ['TypeScript', undefined, typeErrors],
    ['Svelte', ['svelte'], (samples) => componentErrors('svelte', samples)],
    ['Vue', ['vue'], (samples) => componentErrors('vue', samples)],
  ])("has %s samples that compile against today's build", (_name, languages, check) => {
    const samples = pages.flatMap(([page, text]) => samplesIn(page, text, languages));
    expect(samples).not.toEqual([]);
    expect([...check(samples).values()].flat()).toEqual([]);
  });
});
