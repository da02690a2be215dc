import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { composeIBAN } from 'ibantools';
import { cardFormat, dateFormat, ibanFormat, numberFormat, patternFormat } from './index.ts';
import { phoneFormat } from './phone.ts';
import { manyLocales, Typist } from './testing.ts';

const seed = 17;
const locales = manyLocales();
const textOf = (characters, minLength, maxLength = minLength) =>
  fc.string({ unit: fc.constantFrom(...characters), minLength, maxLength });
const digits = (least, most?) => textOf('0123456789', least, most);
const digitsIn = (text) => text.replace(/\D/g, '');

/** What a format writes is read as the value, and gives the value when it is typed or pasted. */
function expectRoundTrip(format, value, where = '') {
  const text = format.write(value);
  const values = [
    format.read(text).value,
    new Typist(format).type(text).value,
    new Typist(format).paste(text).value,
  ];
  expect(values, `${where} ${text}`).toEqual([value, value, value]);
  expect(format.read(text).error).toBeUndefined();
}

describe('a format reads back what it writes', () => {
  test('in at least 100 locales', () => {
    expect(locales.length).toBeGreaterThanOrEqual(100);
  });

  test.each([
    [{}, 5],
    [{ style: 'percent' }, 4],
    [{ style: 'currency', currency: 'EUR' }, 2],
    [{ style: 'currency', currency: 'CVE', currencySign: 'accounting' }, 2],
    [{ style: 'currency', currency: 'KWD', currencyDisplay: 'code', signDisplay: 'always' }, 3],
    [{ style: 'unit', unit: 'kilometer-per-hour' }, 1],
  ])('numbers with %j', async (options, decimals) => {
    const numbers = fc
      .tuple(fc.constantFrom('', '-'), digits(1, 13))
      .map(([sign, all]) => +`${sign}${all}e-${decimals}` || 0);
    for (const [index, locale] of locales.entries()) {
      const format = numberFormat({ locale, ...options });
      for (const value of await fc.sample(numbers, { seed: seed + index, numRuns: 6 })) {
        expectRoundTrip(format, value, locale);
      }
    }
  });

  test('dates', async () => {
    const days = fc.date({
      min: new Date('1800-01-01'),
      max: new Date('2200-01-01'),
      noInvalidDate: true,
    });
    for (const [index, locale] of locales.entries()) {
      const format = dateFormat({ locale });
      for (const day of await fc.sample(days, { seed: seed + index, numRuns: 10 })) {
        expectRoundTrip(format, day.toISOString().slice(0, 10), locale);
      }
    }
  });

  const withCheckDigit = (start) =>
    Array.from('0123456789', (last) => start + last).find((one) => !cardFormat().read(one).error);

  test.each([
    ['patterns', patternFormat('+1 (000) 00-0'), digits(6)],
    [
      'patterns of letters',
      patternFormat('INV-AA/00'),
      fc.tuple(textOf('INVZ', 2), digits(2)).map((parts) => parts.join('')),
    ],
    ['cards', cardFormat(), digits(13).map((rest) => withCheckDigit(`51${rest}`))],
    ['IBANs', ibanFormat(), digits(14).map((bban) => composeIBAN({ countryCode: 'DK', bban }))],
    ['phones', phoneFormat({ country: 'US' }), digits(7).map((rest) => `+1213${rest}`)],
  ])('%s', async (_, format, values) => {
    await fc.assert(
      fc.property(values, (value) => expectRoundTrip(format, value)),
      { seed },
    );
  });
});

test('a number that is typed means what the same text means when it is pasted', async () => {
  for (const locale of ['en-US', 'de-DE', 'fr-FR', 'en-IN', 'de-CH', 'es-ES']) {
    const format = numberFormat({ locale });
    const property = fc.property(textOf("0112345678.,' -", 1, 10), (text) => {
      const [typed, pasted] = [new Typist(format).type(text), new Typist(format).paste(text)];
      expect(!typed.error && typed.value).toBe(!pasted.error && pasted.value);
    });
    await fc.assert(property, { seed, numRuns: 500 });
  }
});

test.each([
  ['a US phone', phoneFormat({ country: 'US' }), ['', '1', '+', '+52', '011', '0']],
  ['a German phone', phoneFormat({ country: 'DE' }), ['', '0', '030', '+49', '00']],
  ['a card', cardFormat(), ['55555555', '41111111', '3782', '62123456']],
  ['an IBAN', ibanFormat(), ['NO93', 'be68']],
])('%s that is typed ends as it does when it is pasted', async (_, format, starts) => {
  const rests = fc.string({
    unit: fc.constantFrom(...Array.from(`${'0123456789'.repeat(4)}  -x\n`)),
    minLength: 6,
    maxLength: 14,
  });
  const property = fc.property(fc.constantFrom(...starts), rests, (start, rest) => {
    const [typed, pasted] = [
      new Typist(format).type(start + rest),
      new Typist(format).paste(start + rest),
    ];
    expect(typed.error ?? typed.value).toBe(pasted.error ?? pasted.value);
  });
  await fc.assert(property, { seed, numRuns: 200 });
});

describe.each([
  ['en-GB', ['day', 'month', 'year']],
  ['en-US', ['month', 'day', 'year']],
  ['ja-JP', ['year', 'month', 'day']],
])('a date in %s', (locale, order) => {
  const format = dateFormat({ locale });
  const dates = fc.record({
    year: fc.integer({ min: 1900, max: 2099 }),
    month: fc.integer({ min: 1, max: 12 }),
    day: fc.integer({ min: 1, max: 28 }),
  });
  const padded = (number) => String(number).padStart(2, '0');
  const isoOf = ({ year, month, day }) => [year, month, day].map(padded).join('-');
  const spellings = fc.constantFrom(
    (parts) => parts.join('/'),
    (parts) => parts.map(padded).join('/'),
    (parts) => parts.map(padded).join(''),
  );

  test('is the one that was typed, whichever keys were taken back on the way', async () => {
    const slips = fc.array(fc.oneof(fc.constant(''), textOf('0123/', 1, 4)), { minLength: 10 });
    const property = fc.property(dates, spellings, slips, (date, spell, slips) => {
      const typist = new Typist(format);
      for (const [at, key] of Array.from(spell(order.map((part) => date[part]))).entries()) {
        typist.type(slips[at]);
        Array.from(slips[at]).forEach(() => typist.backspace());
        typist.type(key);
      }
      expect(typist.value).toBe(isoOf(date));
    });
    await fc.assert(property, { seed, numRuns: 200 });
  });

  test('takes new parts that are typed over old ones', async () => {
    const ranges = fc.constantFrom([0, 1], [0, 2], [0, 3], [1, 2], [1, 3], [2, 3]);
    const property = fc.property(
      dates,
      dates,
      ranges,
      spellings,
      (old, next, [from, to], spell) => {
        const typist = new Typist(format, isoOf(old));
        const upTo = (count) => typist.text.split('/').slice(0, count).join('/').length;
        const parts = order.slice(from, to);
        typist
          .select(from && upTo(from) + 1, upTo(to))
          .type(spell(parts.map((part) => next[part])));
        const typed = Object.fromEntries(parts.map((part) => [part, next[part]]));
        expect(typist.value).toBe(isoOf({ ...old, ...typed }));
      },
    );
    await fc.assert(property, { seed, numRuns: 200 });
  });

  test('is what any keys over any selection spell, or has an error', async () => {
    const keys = textOf('00111223/', 1, 6);
    const property = fc.property(dates, fc.nat(10), fc.nat(6), keys, (date, start, size, keys) => {
      const typist = new Typist(format, isoOf(date));
      const end = Math.min(start + size, 10);
      const spelled = typist.text.slice(0, start) + keys + typist.text.slice(end);
      typist.select(start, end).type(keys);
      const { value } = format.read(spelled);
      if (value && !typist.error) expect(typist.value).toBe(value);
      expect(digitsIn(typist.text)).toBe(digitsIn(spelled));
    });
    await fc.assert(property, { seed, numRuns: 500 });
  });
});

describe.each([
  ['a pattern', patternFormat('(000) 000-0000')],
  ['a mixed pattern', patternFormat('AA-000/*0')],
  ['a number', numberFormat({ locale: 'en-US' })],
  ['money', numberFormat({ locale: 'fr-FR', style: 'currency', currency: 'EUR' })],
  ['a date', dateFormat({ locale: 'en-GB' })],
  ['a card', cardFormat()],
  ['an IBAN', ibanFormat()],
  ['a phone', phoneFormat({ country: 'DE' })],
])('%s', (_, format) => {
  const characters = '01234567890123456789 ,.-/ab';
  const edits = fc.record({
    action: fc.constantFrom('paste', 'paste', 'paste', 'backspace', 'delete', 'leave'),
    at: fc.nat(30),
    length: fc.constantFrom(0, 0, 0, 1, 3),
    text: fc.oneof(textOf(characters, 1), textOf(characters, 2, 8)),
  });

  test('drops no digit outside the range of an edit, and the caret stays between the same digits', async () => {
    const property = fc.property(fc.array(edits, { maxLength: 25, size: 'max' }), (steps) => {
      const typist = new Typist(format);
      for (const { action, at, length, text } of steps) {
        const before = typist.text;
        const start = Math.min(at, before.length);
        const end = Math.min(start + length, before.length);
        typist.select(start, end)[action](text);
        // Leaving writes the value afresh, and so does pasting a whole phone number.
        if (action === 'leave' || (format.inputMode === 'tel' && end - start === before.length))
          continue;
        if (typist.text === before) continue;

        const [head, tail] = [before.slice(0, start), before.slice(end)].map(digitsIn);
        const allowed = [[head + (action === 'paste' ? digitsIn(text) : ''), tail]];
        if (start === end && action === 'backspace') allowed.push([head.slice(0, -1), tail]);
        if (start === end && action === 'delete') allowed.push([head, tail.slice(1)]);
        expect(allowed, `${before} became ${typist.shown}`).toContainEqual(
          typist.shown.split('|').map(digitsIn),
        );
      }
    });
    await fc.assert(property, { seed, numRuns: 300 });
  });
});
