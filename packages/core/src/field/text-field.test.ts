import * as fc from 'fast-check';
import { splitGraphemes } from 'unicode-segmenter/grapheme';
import * as v from 'valibot';
import { describe, expect, it, vi } from 'vitest';
import { anyText } from '../../../../tests/support/text.ts';
import { createTextField, textLength, textStream } from '../index.ts';

const rule = (id, test) => ({ id, label: id, message: `Needs ${id}`, test });
const upper = (text) => text.toUpperCase();
const FAMILY = '👩‍👩‍👧‍👦';

describe('limits', () => {
  it('keeps the tail when typing at the start of a full field', () => {
    const field = createTextField({ initial: 'abcde', maxLength: 5 });
    expect(field.input('Xabcde')).toEqual({ value: 'abcde', caret: 0 });
    expect(field.getSnapshot()).toMatchObject({ overflowed: true, valid: true, dirty: false });
  });

  it('keeps as much of a paste as fits, where it was pasted', () => {
    const field = createTextField({ initial: 'abcd', maxLength: 6 });
    expect(field.edit({ start: 2, end: 2, text: '1234' })).toEqual({ value: 'ab12cd', caret: 4 });
    field.input('ab1cd');
    expect(field.getSnapshot()).toMatchObject({ overflowed: false, length: 5, remaining: 1 });
  });

  it('counts and cuts whole emoji', () => {
    const field = createTextField({ maxLength: 3 });
    field.input(FAMILY.repeat(4));
    expect(field.getSnapshot()).toMatchObject({ value: FAMILY.repeat(3), length: 3 });
  });

  it('uses the caret to tell where an ambiguous edit was', () => {
    const field = createTextField({ initial: 'aaa', maxLength: 3 });
    expect(field.input('aaaa', 2).caret).toBe(1);
  });

  it('cuts the end of a paste over everything, even if it ends as the old text did', () => {
    const field = createTextField({ initial: 'Hi.', maxLength: 5 });
    expect(field.input('Good morning.', 13).value).toBe('Good ');
  });

  it('never joins the halves of two emoji that share a surrogate', () => {
    const maxLength = { limit: 3, unit: 'utf16' };
    expect(createTextField({ initial: '👨', maxLength }).input(FAMILY).value).toBe('');
    expect(createTextField({ initial: '👨', maxLength }).input('👩👩').value).toBe('👩');
  });

  it('refuses the whole edit under reject', () => {
    const field = createTextField({ initial: 'abc', maxLength: { limit: 4, overflow: 'reject' } });
    expect(field.edit({ start: 1, end: 2, text: 'XYZ' })).toEqual({ value: 'abc', caret: 2 });
    expect(field.getSnapshot().overflowed).toBe(true);
  });

  it('keeps the edit and reports it under flag', () => {
    const field = createTextField({
      maxLength: { limit: 2, overflow: 'flag', message: 'Zu lang' },
    });
    field.input('abc');
    expect(field.getSnapshot()).toMatchObject({
      value: 'abc',
      remaining: -1,
      overflowed: false,
      errors: ['Zu lang'],
    });
  });

  it.each(['truncate', 'reject'])('lets the user shorten a long write under %s', (overflow) => {
    const field = createTextField({ maxLength: { limit: 3, overflow } });
    field.set('abcdef');
    expect(field.getSnapshot().errors).toEqual(['Use at most 3 characters.']);
    expect(field.input('abcdefg').value).toBe('abcdef');
    expect(field.input('abcde').value).toBe('abcde');
    expect(field.input('abcXe').value).toBe('abcXe');
    field.input('abc');
    expect(field.getSnapshot().valid).toBe(true);
  });

  it('stops accents that are piled on one letter, and names the limit', () => {
    const piled = 'e' + '\u0301'.repeat(100);
    const field = createTextField({ initial: 'a', maxLength: 2 });
    field.input('a' + piled);
    expect(field.getSnapshot()).toMatchObject({ value: 'a', overflowed: true });
    expect(field.getSnapshot().shownErrors[0]).toMatch(/64 .*unitsPerGrapheme/);
    const roomy = createTextField({ maxLength: { limit: 2, unitsPerGrapheme: 200 } });
    expect(roomy.input(piled).value).toBe(piled);
  });

  it('refuses text over maxSize, and names the limit', () => {
    const huge = 'x'.repeat(2 ** 20 + 1);
    const field = createTextField({ initial: 'kept' });
    field.input(huge);
    expect(field.getSnapshot()).toMatchObject({ value: 'kept', overflowed: true });
    expect(field.getSnapshot().shownErrors[0]).toMatch(/1048576 .*maxSize/);
    expect(() => field.set(huge)).toThrow(/1048576 .*maxSize/);
    expect(() => createTextField({ initial: huge })).toThrow('maxSize');
    field.input('kept!');
    expect(field.getSnapshot().valid).toBe(true);
    expect(createTextField({ maxSize: 2 ** 21 }).input(huge).value).toBe(huge);
  });

  it('holds for any sequence of edits: within the limit, whole characters, the rest intact', async () => {
    const maxLength = fc.record({
      limit: fc.nat(14),
      unit: fc.constantFrom('grapheme', 'codePoint', 'utf16', 'utf8'),
      overflow: fc.constantFrom('truncate', 'reject'),
    });
    const edits = fc.array(fc.tuple(fc.nat(), fc.nat(3), anyText(5)), { maxLength: 15 });
    await fc.assert(
      fc.property(maxLength, edits, (maxLength, edits) => {
        const field = createTextField({ maxLength });
        for (const [at, span, text] of edits) {
          const before = field.getSnapshot().value;
          const characters = [...splitGraphemes(before)];
          const index = at % (characters.length + 1);
          const head = characters.slice(0, index).join('');
          const tail = characters.slice(index + span).join('');
          const end = before.length - tail.length;
          const { value, caret } = field.edit({ start: head.length, end, text });
          const { length, overflowed } = field.getSnapshot();

          expect(length).toBe(textLength(value, maxLength.unit));
          expect(length).toBeLessThanOrEqual(maxLength.limit);
          expect(value.startsWith(head) && value.slice(caret) === tail).toBe(true);
          const fits = textLength(head + text + tail, maxLength.unit) <= maxLength.limit;
          expect(overflowed).toBe(!fits);
          if (fits) expect(value).toBe(head + text + tail);
          else if (value !== before && caret > head.length) {
            let seen = '';
            const cuts = [...splitGraphemes(head + text)].map((character) => (seen += character));
            expect(cuts).toContain(value.slice(0, caret));
          }
        }
      }),
      { seed: 2, numRuns: 1000 },
    );
  });
});

describe('transform', () => {
  it('keeps the caret after what was typed when the text grows', () => {
    const field = createTextField({ initial: 'AB', transform: upper });
    expect(field.input('AßB', 2)).toEqual({ value: 'ASSB', caret: 3 });
  });

  it('applies the limit to the transformed text', () => {
    const field = createTextField({ initial: 'AB', transform: upper, maxLength: 5 });
    expect(field.input('AßßB', 3)).toEqual({ value: 'ASSB', caret: 3 });
  });

  it('keeps the last digits of a grouped number when a paste in the middle is cut', () => {
    const transform = (text) => text.replace(/\D/g, '').replace(/(\d{4})(?=\d)/g, '$1 ');
    const field = createTextField({ initial: '1234 56', transform, maxLength: 9 });
    expect(field.edit({ start: 1, end: 1, text: '9-8-7' })).toEqual({
      value: '1982 3456',
      caret: 3,
    });
  });

  it('keeps the text as typed, and reports once, when the transform throws', () => {
    const onError = vi.fn();
    const field = createTextField({ onError, transform: (text) => JSON.parse(text) });
    expect(field.input('abc').value).toBe('abc');
    expect(onError).toHaveBeenCalledOnce();
  });
});

describe('composition', () => {
  const compose = (field, ...texts) => {
    field.startComposition();
    for (const text of texts) field.input(text);
  };

  it('cuts nothing, and shows no error, until the composition ends', () => {
    const field = createTextField({ maxLength: 2 });
    compose(field, 'ni', 'nihao');
    expect(field.getSnapshot()).toMatchObject({ value: 'nihao', composing: true, errors: [] });
    field.input('你好');
    expect(field.endComposition().value).toBe('你好');
  });

  it('keeps the text of a full field when a composition in its middle ends', () => {
    const field = createTextField({ initial: 'abcd', maxLength: 4 });
    compose(field, 'abnicd', 'ab你cd');
    expect(field.endComposition(3)).toEqual({ value: 'abcd', caret: 2 });
    expect(field.getSnapshot()).toMatchObject({ overflowed: true, length: 4, composing: false });
  });

  it('follows each letter with the value, the counter and the rules', () => {
    const field = createTextField({ maxLength: 9, rules: [rule('b', (t) => t.includes('b'))] });
    compose(field, 'a', 'ab');
    expect(field.getSnapshot()).toMatchObject({ remaining: 7, rules: [{ met: true }] });
  });

  it('streams committed text only, each once, and completes with the field', () => {
    const field = createTextField();
    const seen = [];
    textStream(field).subscribe({ next: (t) => seen.push(t), complete: () => seen.push('end') });
    compose(field, 'n', 'ni', '你');
    field.endComposition();
    field.blur();
    field.dispose();
    expect(seen).toEqual(['', '你', 'end']);
  });

  it('ignores a late write of a text that the composition has passed through', () => {
    const field = createTextField();
    compose(field, 'n', 'ni');
    field.set('n');
    expect(field.getSnapshot().value).toBe('ni');
  });
});

describe('secrets', () => {
  it('keeps a password over the limit whole, with an error', () => {
    const field = createTextField({ secret: true, maxLength: 4 });
    field.input('abce\u0301');
    expect(field.getSnapshot()).toMatchObject({ value: 'abce\u0301', length: 5, valid: false });
  });

  it('takes the defaults of a secret when it is marked later', () => {
    const field = createTextField({ initial: 'e\u0301', maxLength: 2 });
    field.markSecret();
    expect(field.getSnapshot().length).toBe(2);
    expect(field.input('abc').value).toBe('abc');
  });

  it('keeps the text out of messages and inspection events', async () => {
    const events = [];
    const field = createTextField({
      secret: true,
      schema: v.pipe(v.string(), v.toLowerCase(), v.regex(/\d/)),
      check: { run: async (value) => `${value} has leaked` },
      inspect: (event) => events.push(JSON.stringify(event)),
    });
    field.focus();
    field.input('Hunter');
    expect(field.getSnapshot().errors).toEqual(['Invalid format: Expected /\\d/ but received •••']);
    field.input('Hunter2');
    await field.validate();
    expect(field.getSnapshot().errors).toEqual(['••• has leaked']);
    expect(events.length).toBeGreaterThan(3);
    expect(events.join()).not.toMatch(/hunter/i);
  });

  it('leaves a fixed message alone while the secret is only a letter of it', () => {
    const schema = v.pipe(v.string(), v.minLength(8, 'Choose a longer password'));
    const field = createTextField({ secret: true, schema });
    for (const text of ['a', 'pass']) {
      field.input(text);
      expect(field.getSnapshot().errors).toEqual(['Choose a longer password']);
    }
  });
});

describe('rules', () => {
  it('keeps the checklist and the errors as the same objects until an answer changes', () => {
    const field = createTextField({ rules: [[rule('long', (text) => text.length > 2)]] });
    const first = field.getSnapshot();
    field.input('a');
    expect(field.getSnapshot().rules).toBe(first.rules);
    expect(field.getSnapshot().errors).toBe(first.errors);
    field.input('abc');
    expect(field.getSnapshot().rules).toEqual([{ id: 'long', label: 'long', met: true }]);
    expect(first.rules[0].met).toBe(false);
  });

  it('counts a rule that throws as unmet', () => {
    const onError = vi.fn();
    const field = createTextField({ onError, rules: [rule('json', JSON.parse)] });
    expect(field.getSnapshot().errors).toEqual(['Needs json']);
    expect(onError).toHaveBeenCalledOnce();
  });
});

it.each([
  [{ maxLength: -1 }, 'maxLength must be a whole number of 0 or more, but got -1.'],
  [{ maxLength: NaN }, 'but got NaN'],
  [{ maxLength: '30' }, 'maxLength must be a number or { limit }'],
  [{ maxLength: { limit: 1, unit: 'word' } }, 'maxLength.unit must be one of'],
  [{ maxLength: { limit: 1, overflow: 'cut' } }, 'truncate, reject, flag, but got "cut"'],
  [{ initial: 5 }, 'must be a string, but got 5'],
  [{ rules: [/a/] }, 'a rule, such as rules.digit()'],
  [{ schema: {} }, 'Standard Schema'],
  [{ check: () => {} }, 'check.run must be a function'],
  [{ transform: 'upper' }, 'transform must be a function'],
  [{ showErrors: 'change' }, 'blur, input, submit'],
])('refuses the options %j', (options, message) => {
  expect(() => createTextField(options)).toThrow(message);
});

it('refuses a wrong edit and keeps its text', () => {
  const field = createTextField({ initial: 'abc' });
  expect(() => field.input(null)).toThrow('must be a string, but got null');
  expect(() => field.set(1)).toThrow('must be a string');
  expect(() => field.edit({ start: 2, end: 9, text: '' })).toThrow('from 2 to 3, but got 9');
  expect(field.getSnapshot().value).toBe('abc');
});
