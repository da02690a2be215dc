import * as fc from 'fast-check';
import { afterEach, expect, it, vi } from 'vitest';
import { formatValue, parseValue } from '../index.ts';

afterEach(() => vi.unstubAllEnvs());

it.each([
  [' 12 ', 12],
  ['\u00a012.0\u200e', 12],
  ['+.5', 0.5],
  ['1.2345E+03', 1234.5],
  ['−0.25', -0.25],
  ['１２３４．５', 1234.5],
  ['٤٢', 42],
  ['۴۲', 42],
  ['\u2066-12\u2069', -12],
  ['1\u20602\u00ad3', 123],
  ['\u20135', -5],
  ['\u20115', -5],
  ['१२.५', 12.5],
  ['৪২', 42],
  ['๔๒', 42],
  ['٤٫٥', 4.5],
  [' ', undefined],
])('reads the number %j', (text, number) => {
  expect(parseValue(text, 'number')).toBe(number);
});

it.each(['1,234', '0x10', 'NaN', 'Infinity', '1e999', '10²', '(5)', '5-', '9007199254740993', '.'])(
  'returns %j as it is, and makes no number of it',
  (text) => expect(parseValue(text, 'number')).toBe(text),
);

it.each(['2030\u201101\u201131', '\u20682030-01-31\u2069', '२०३०-०१-३१', '2030-01-31\u00a000:00'])(
  'reads the date %j as the clean text',
  (text) => expect(parseValue(text, 'date')).toEqual(new Date(2030, 0, 31)),
);

it.each(['2023-02-29', '2024-13-01', '2024-04-31', '2024-01-01T24:00', '01/02/2024', '45355'])(
  'makes no date of %j',
  (text) => expect(parseValue(text, 'date')).toBe(text),
);

it('reads a union as a number or a boolean only if that is written back the same', () => {
  const read = ['7', '007', 'true', 'on', 'auto'].map((text) => parseValue(text, 'mixed'));
  expect(read).toEqual([7, '007', true, 'on', 'auto']);
});

it.each(['UTC', 'America/Sao_Paulo', 'Pacific/Kiritimati', 'Pacific/Pago_Pago'])(
  'keeps the day and the time that were typed in %s',
  async (zone) => {
    vi.stubEnv('TZ', zone);
    expect(parseValue('2024-03-10', 'date')).toEqual(new Date(2024, 2, 10));
    expect(parseValue('2024-03', 'date')).toEqual(new Date(2024, 2, 1));
    expect(parseValue('2024-03-10T00:30+02:00', 'date')).toEqual(new Date('2024-03-09T22:30Z'));
    // São Paulo's clocks skipped the first hour of 4 November 2018.
    for (const day of ['2018-11-04', '0002-01-31', '12024-12-31']) {
      expect(formatValue(parseValue(day, 'date'), 'date')).toBe(day);
    }
    const dates = fc.date({ min: new Date(0), max: new Date(4e12), noInvalidDate: true });
    await fc.assert(
      fc.property(dates, (date) => {
        expect(parseValue(formatValue(date), 'date')).toEqual(date);
      }),
      { seed: 3 },
    );
  },
);

it('does not move a time that the clocks skip', () => {
  vi.stubEnv('TZ', 'Europe/Berlin');
  expect(parseValue('2024-03-31T02:30', 'date')).toBe('2024-03-31T02:30');
});
