import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { textLength } from '../text/length.ts';
import { rules } from './index.ts';

describe('characters', () => {
  test.each([
    ['uppercase', ['A', 'xÉ', 'Ж', 'ǅ', '𝐀'], ['', 'a', '1', '中', 'ß']],
    ['lowercase', ['a', 'Xß', 'ж'], ['', 'A', '1', '中']],
    ['digit', ['7', 'x٧', '७'], ['', 'x', '½', 'Ⅳ']],
    ['symbol', ['!', '_', 'x€', '¿', '。', '🚀'], ['', 'a', 'é', 'e\u0301', '中', ' ', '7']],
  ])('%s knows every script', (name, met, unmet) => {
    const rule = rules[name]();
    expect([...met, ...unmet].filter(rule.test)).toEqual(met);
    expect(rule.id).toBe(name);
  });

  test('a given set takes its own characters and no others, whatever they mean in a regex', async () => {
    const ascii = fc.string({ minLength: 1 });
    await fc.assert(
      fc.property(ascii, ascii, (set, text) => {
        expect(rules.symbol(set).test(text)).toBe([...text].some((one) => set.includes(one)));
      }),
      { seed: 2, numRuns: 300 },
    );
    expect(rules.symbol('!&^%$#@()/').label).toBe('A symbol (!&^%$#@()/)');
  });

  test('an emoji in a set is not matched by a part of another', () => {
    expect(['😀', '😁', '❤️', '☀️'].filter(rules.symbol('😀❤️').test)).toEqual(['😀', '❤️']);
  });
});

describe('length', () => {
  test('counts characters as people see them, unless given a unit', () => {
    expect(rules.minLength(2).test('👨‍👩‍👧')).toBe(false);
    expect(rules.minLength(5, { unit: 'codePoint' }).test('👨‍👩‍👧')).toBe(true);
    expect(rules.maxLength(1).test('👨‍👩‍👧')).toBe(true);
    expect(rules.maxLength(1).label).toBe('At most 1 character');
    expect(rules.maxLength(72, { unit: 'utf8' }).message).toBe('Use at most 72 bytes.');
  });

  test('agrees with the counter in every unit', async () => {
    const text = fc.string({ unit: fc.constantFrom('a', 'é', '\u0301', '中', '😀', '\r', '\n') });
    const unit = fc.constantFrom('grapheme', 'codePoint', 'utf16', 'utf8');
    await fc.assert(
      fc.property(text, unit, fc.nat(16), (text, unit, count) => {
        expect(rules.minLength(count, { unit }).test(text)).toBe(textLength(text, unit) >= count);
        expect(rules.maxLength(count, { unit }).test(text)).toBe(textLength(text, unit) <= count);
      }),
      { seed: 2, numRuns: 500 },
    );
  });
});

describe('pattern', () => {
  test.each([/\d/g, /\d/y, /\d/gy])('%s gives the same answer every time', (regex) => {
    regex.lastIndex = 5;
    const rule = rules.pattern(regex);
    expect(['1', '1', 'a', '1a', '1a'].map(rule.test)).toEqual([true, true, false, true, true]);
    expect(regex.lastIndex).toBe(5);
  });

  test('keeps what the flags mean', () => {
    expect(rules.pattern(/keel/i).test('KEEL')).toBe(true);
    expect(rules.pattern(/\d/y).test('a1')).toBe(false);
  });
});

describe('predicate', () => {
  test('is met when the function says so', () => {
    const rule = rules.predicate((text) => text === text.trim());
    expect(['a', ' a'].map(rule.test)).toEqual([true, false]);
  });

  test('never takes a promise for a yes', () => {
    expect(() => rules.predicate(async () => false).test('a')).toThrow(/check option/);
  });
});

describe('blocklist', () => {
  test('refuses a whole entry in any case or Unicode form, and nothing else', () => {
    const rule = rules.blocklist(new Set(['Password', 'café', '한']));
    const blocked = [
      'password',
      'PASSWORD',
      'ｐａｓｓｗｏｒｄ',
      'cafe\u0301',
      '한'.normalize('NFD'),
    ];
    expect(blocked.filter(rule.test)).toEqual([]);
    expect(['my password', 'cafe', 'constructor', ''].every(rule.test)).toBe(true);
  });

  test('answers for a million piled-up accents', () => {
    expect(rules.blocklist(['a']).test(`a${'\u0301\u0323'.repeat(500_000)}`)).toBe(true);
  });
});

describe('nist', () => {
  const unmet = (list, text) => list.filter((rule) => !rule.test(text)).map((rule) => rule.id);

  test('asks for 15 code points of any kind, or 8 with a second factor', () => {
    expect(unmet(rules.nist(), 'a quiet harbour')).toEqual([]);
    expect(unmet(rules.nist(), '😀'.repeat(14))).toEqual(['minLength']);
    expect(unmet(rules.nist(), '👨‍👩‍👧'.repeat(3))).toEqual([]);
    expect(unmet(rules.nist({ multiFactor: true }), 'low tide')).toEqual([]);
    expect(unmet(rules.nist({ multiFactor: true }), 'lowtide')).toEqual(['minLength']);
  });

  test('takes a maximum and a blocklist', () => {
    const list = rules.nist({ maxLength: 64, blocklist: ['passwordpassword'] });
    expect(unmet(list, 'x'.repeat(64))).toEqual([]);
    expect(unmet(list, 'x'.repeat(65))).toEqual(['maxLength']);
    expect(unmet(list, 'PasswordPassword')).toEqual(['blocklist']);
  });

  test('can be translated', () => {
    const translate = ({ kind, count }) =>
      kind === 'minLength' ? { label: `Mindestens ${count} Zeichen` } : undefined;
    expect(rules.nist({ translate, blocklist: [] }).map((rule) => rule.message)).toEqual([
      'Mindestens 15 Zeichen',
      'Choose something less common.',
    ]);
  });
});

test.each([
  ['uppercase'],
  ['lowercase'],
  ['digit'],
  ['symbol'],
  ['symbol', '!?'],
  ['minLength', 3],
  ['maxLength', 3],
  ['pattern', /a/],
  ['blocklist', ['a']],
  ['predicate', () => true],
])('%s takes an id and words of its own', (name, ...rest) => {
  const words = { id: 'regel', label: 'Eine Regel', message: 'Bitte beachten.' };
  expect(rules[name](...rest, words)).toMatchObject(words);
  expect(rules[name](...rest, { label: 'Eine Regel' }).message).toBe('Eine Regel');
});

test.each([
  [() => rules.minLength(-1), 'minLength must be a whole number of 0 or more, but got -1.'],
  [() => rules.maxLength('8'), 'maxLength must be a number'],
  [() => rules.minLength(8, { unit: 'bytes' }), 'must be one of grapheme, codePoint, utf16, utf8'],
  [() => rules.minLength(8, 'Too short'), 'The options of minLength must be an object'],
  [() => rules.symbol(''), 'The set of symbols must be a non-empty string'],
  [() => rules.symbol(['!']), 'The set of symbols must be a non-empty string, but got an array.'],
  [() => rules.symbol(/!/), 'The set of symbols must be a non-empty string'],
  [() => rules.pattern('\\d'), 'The pattern must be a regular expression'],
  [() => rules.predicate(), 'The predicate must be a function'],
  [() => rules.blocklist('password'), 'The blocklist must be an array or set of strings'],
  [() => rules.blocklist([1]), 'Each entry of the blocklist must be a string'],
  [() => rules.digit({ label: 1 }), "A rule's label must be a string"],
  [() => rules.nist({ maxLength: 20 }), 'NIST asks for a maxLength of 64 or more, but got 20.'],
])('names a wrong argument: %s', (make, message) => {
  expect(make).toThrow(message);
});

test('nist counts a letter with a combining accent once', () => {
  const [least, most] = rules.nist({ maxLength: 64 });
  const accented = (count) => 'e\u0301'.repeat(count);
  expect([8, 14, 15].map((count) => least.test(accented(count)))).toEqual([false, false, true]);
  expect([64, 65, 1000].map((count) => most.test(accented(count)))).toEqual([true, false, false]);
});

test('a blocklist may be split from a file with CRLF and a byte order mark', () => {
  const rule = rules.blocklist('\uFEFFpassword\r\nletmein\r\n'.split('\n'));
  expect(['password', 'letmein', 'harbour', ''].map(rule.test)).toEqual([false, false, true, true]);
});
