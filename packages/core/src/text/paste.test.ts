import * as fc from 'fast-check';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { createTextField } from '../field/index.ts';
import { textLength } from './length.ts';

const work = vi.hoisted(() => ({ units: 0 }));
vi.mock('unicode-segmenter/grapheme', async (original) => {
  const real = await original();
  const counted = (name) => (text) => ((work.units += text.length), real[name](text));
  return {
    ...real,
    countGraphemes: counted('countGraphemes'),
    graphemeSegments: counted('graphemeSegments'),
  };
});
beforeEach(() => void (work.units = 0));

const character = fc.constantFrom(
  'a',
  'e',
  'e\u0301',
  '😀',
  '😁',
  '🇳🇴',
  '🇳🇱',
  '🇸🇪',
  '👨',
  '👨‍👩‍👧',
  '한',
  '\r\n',
);

describe('a full field that is given more with no caret', () => {
  test.each([
    ['🇳🇴🇸🇪', '🇳🇱🇳🇴🇸🇪'],
    ['😀😀', '😁😀😀'],
    ['ae', 'ae\u0301e'],
  ])('keeps %s, given %s', (initial, text) => {
    const field = createTextField({ initial, maxLength: 2 });
    expect(field.input(text).value).toBe(initial);
  });

  test('keeps its text, whatever was inserted where', async () => {
    const characters = fc.array(character, { minLength: 1, maxLength: 4 });
    const keeps = (old, added, at) => {
      const initial = old.join('');
      const field = createTextField({ initial, maxLength: old.length });
      expect(field.input(old.toSpliced(at, 0, ...added).join('')).value).toBe(initial);
    };
    await fc.assert(fc.property(characters, characters, fc.nat(4), keeps), {
      seed: 1,
      numRuns: 2000,
    });
  });
});

describe('a long paste', () => {
  const pastes = {
    input: (field, text) => field.input(`(${text})`),
    edit: (field, text) => field.edit({ start: 1, end: 1, text }),
  };

  describe.each(Object.entries(pastes))('by %s', (_, paste) => {
    test.each([
      ['is cut', { maxLength: 30 }, 1e6, `(${'ж'.repeat(28)})`],
      ['is cut', { maxLength: 30 }, 2e7, `(${'ж'.repeat(28)})`],
      ['is refused', { maxLength: { limit: 30, overflow: 'reject' } }, 1e6, '()'],
      [
        'is transformed',
        { maxLength: 30, transform: (text) => text.toUpperCase() },
        1e6,
        `(${'Ж'.repeat(28)})`,
      ],
      ['is over maxSize', {}, 2e7, '()'],
    ])(
      '%s with work in proportion to the limit (%j, %i letters)',
      (_name, options, size, value) => {
        const field = createTextField({ initial: '()', ...options });
        expect(paste(field, 'ж'.repeat(size)).value).toBe(value);
        expect(field.getSnapshot().overflowed).toBe(true);
        expect(work.units).toBeLessThan(5000);
      },
    );
  });

  test('is counted whole where it is kept whole', () => {
    const field = createTextField({ maxLength: { limit: 30, overflow: 'flag' } });
    field.input('ж'.repeat(10_000));
    expect(field.getSnapshot().length).toBe(10_000);
    expect(work.units).toBeGreaterThanOrEqual(10_000);
  });

  test('keeps just the characters that fit, in each unit', async () => {
    const units = fc.constantFrom('grapheme', 'codePoint', 'utf16', 'utf8');
    const pasted = fc.array(character, { minLength: 200, maxLength: 900, size: 'max' });
    const keepsWhatFits = (characters, unit, limit) => {
      let fitting = '';
      for (const next of characters) {
        if (textLength(`(${fitting}${next})`, unit) > limit) break;
        fitting += next;
      }
      const field = createTextField({ initial: '()', maxLength: { limit, unit } });
      expect(pastes.edit(field, characters.join('')).value).toBe(`(${fitting})`);
    };
    await fc.assert(fc.property(pasted, units, fc.integer({ min: 2, max: 400 }), keepsWhatFits), {
      seed: 1,
      numRuns: 60,
    });
  });

  test('is taken whole if the transform finds what it wants at its end', () => {
    const transform = (text) => /code=(\d+)/.exec(text)?.[1] ?? text;
    const field = createTextField({ maxLength: 6, transform });
    expect(field.input(`${'x'.repeat(10_000)}code=123456`).value).toBe('123456');
  });

  test('may replace a still longer text that a program left over the limit', () => {
    const field = createTextField({
      initial: `${'a'.repeat(40)}${'b'.repeat(5000)}`,
      maxLength: 30,
    });
    const text = 'c'.repeat(4000);
    expect(field.edit({ start: 40, end: 5040, text }).value).toHaveLength(4040);
  });
});
