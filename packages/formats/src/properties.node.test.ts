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
