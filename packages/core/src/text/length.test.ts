import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createTextField, textLength } from '../index.ts';
import { anyText } from '../../../../tests/support/text.ts';

const folder = process.env.KEELFORM_TEST_DATA;
const lines = (name, context) => {
  context.skip(!folder, 'KEELFORM_TEST_DATA does not name the Unicode test data');
  return readFileSync(join(folder, name), 'utf8')
    .split('\n')
    .map((line) => line.replace(/#.*/, '').trim())
    .filter(Boolean);
};
const decode = (hex) => String.fromCodePoint(...hex.match(/\w+/g).map((n) => parseInt(n, 16)));

describe('textLength', () => {
  it.each([
    ['abc', 3, 3, 3, 3],
    ['é', 1, 1, 1, 2],
    ['e\u0301', 1, 2, 2, 3],
    ['你', 1, 1, 1, 3],
    ['👩‍👩‍👧', 1, 5, 8, 18],
    ['a\r\nb\nc\r', 6, 6, 6, 6],
    ['\ud83d', 1, 1, 1, 3],
  ])('counts %j in each unit', (text, ...lengths) => {
    const units = ['grapheme', 'codePoint', 'utf16', 'utf8'];
    expect(units.map((unit) => textLength(text, unit))).toEqual(lengths);
  });

  it('names the units when given another', () => {
    expect(() => textLength('a', 'bytes')).toThrow('one of grapheme, codePoint, utf16, utf8');
  });
});

describe('Unicode', () => {
  it('counts and cuts all 766 boundary cases right, also deep in a long text', (context) => {
    const cases = lines('GraphemeBreakTest-17.0.0.txt', context);
    expect(cases).toHaveLength(766);
    const padding = 'x'.repeat(120) + '\n';
    for (const line of cases) {
      const clusters = line.split('÷').slice(1, -1).map(decode);
      const text = clusters.join('');
      expect(textLength(text), line).toBe(clusters.length);
      for (let limit = 0; limit <= clusters.length; limit++) {
        const cut = createTextField({ maxLength: limit }).input(text).value;
        expect(cut, line).toBe(clusters.slice(0, limit).join(''));
      }
      const long = createTextField({ initial: padding });
      for (const point of text) long.input(long.getSnapshot().value + point);
      expect(long.getSnapshot().length, line).toBe(padding.length + clusters.length);
    }
  });

  it('counts each emoji sequence as one and never splits it', (context) => {
    const all = lines('emoji-test-17.0.txt', context).map((line) => decode(line.split(';')[0]));
    expect(all).toHaveLength(5225);
    const wrong = all.filter((emoji) => {
      const pair = `${emoji}\n${emoji}`;
      return (
        textLength(emoji) !== 1 ||
        createTextField({ maxLength: 1 }).input(pair).value !== emoji ||
        ['codePoint', 'utf16', 'utf8'].some((unit) => {
          const maxLength = { limit: textLength(pair, unit) - 1, unit };
          return createTextField({ maxLength }).input(pair).value !== `${emoji}\n`;
        })
      );
    });
    expect(wrong).toEqual([]);
  });
});

it('keeps the running count of a long text equal to a full count, wherever it is edited', async () => {
  const edit = fc.tuple(fc.nat(), fc.nat(6), anyText(4), fc.boolean());
  const unit = fc.constantFrom('grapheme', 'codePoint', 'utf16', 'utf8');
  await fc.assert(
    fc.property(anyText(40), unit, fc.array(edit, { maxLength: 20 }), (seed, unit, edits) => {
      const field = createTextField({ initial: seed.repeat(8), maxLength: { limit: 1e5, unit } });
      for (const [at, span, text, asRange] of edits) {
        const { value } = field.getSnapshot();
        const start = at % (value.length + 1);
        const end = Math.min(value.length, start + span);
        const next = value.slice(0, start) + text + value.slice(end);
        if (asRange) field.edit({ start, end, text });
        else field.input(next);
        expect(field.getSnapshot()).toMatchObject({ value: next, length: textLength(next, unit) });
      }
    }),
    { seed: 1, numRuns: 600 },
  );
});
