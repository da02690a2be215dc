import { expect, test } from 'vitest';
import { dateFormat } from '../index.ts';
import { Typist } from '../testing.ts';

const british = dateFormat({ locale: 'en-GB' });
const born = () => new Typist(british, '1990-01-31');

test.each([
  ['en-GB', '31011990', '31/01/1990'],
  ['en-US', '01311990', '01/31/1990'],
  ['de-DE', '31.1.1990', '31.01.1990'],
  ['ja-JP', '1990年1月31日', '1990/01/31'],
  ['ko-KR', '19900131', '1990. 01. 31.'],
  ['ar-EG', '٣١٠١١٩٩٠', '31/01/1990'],
  ['en-GB', '31 01 1990', '31/01/1990'],
])('in %s, reads %s and writes %s', (locale, keys, text) => {
  const format = dateFormat({ locale });
  for (const typist of [new Typist(format).type(keys), new Typist(format).paste(keys)]) {
    expect([typist.value, typist.leave().text]).toEqual(['1990-01-31', text]);
  }
});

test('reads a pasted ISO date in any locale', () => {
  expect(new Typist(british).paste('1990-01-02').leave().text).toBe('02/01/1990');
});

test.each([
  ['31/01/90', 'year'],
  ['20120305', 'order'],
  ['31/02/1990', 'day'],
  ['01/31/1990', 'day'],
  ['29/02/1900', 'day'],
  ['01/01/0000', 'day'],
  ['31/01', 'incomplete'],
  ['31 Jan 1990', 'date'],
  ['31/01/1990 12:00', 'date'],
])('keeps %s, with an error', (text, code) => {
  expect(british.read(text).error).toMatchObject({
    code: `format.${code}`,
    params: { example: '31/01/1990' },
  });
  expect(new Typist(british).paste(text).leave().text).toBe(text);
});

test('does not take a year of another era for a Gregorian one', () => {
  expect(dateFormat({ locale: 'th-TH' }).read('31/01/2533').error.code).toBe('format.era');
  expect(dateFormat({ locale: 'fa-IR' }).read('1368/11/11').error.code).toBe('format.era');
});

test('gives a Date in local time where the schema takes one', () => {
  expect(british.read('31/01/1990', 'date')).toEqual({ value: new Date(1990, 0, 31) });
  expect([new Date(1990, 0, 31, 23), new Date(NaN)].map(british.write)).toEqual(['31/01/1990', '']);
});

test('shifts no digit from one part into another', () => {
  const typist = born().select(2).backspace();
  expect([typist.shown, typist.value]).toEqual(['3|/01/1990', '1990-01-03']);
  expect(typist.type('0').shown).toBe('30|/01/1990');
});

test('refuses a digit in a full part', () => {
  expect(born().select(4).type('2').shown).toBe('31/0|1/1990');
  expect(born().type('2').shown).toBe('31/01/1990|');
});

test('Backspace and Delete step over a separator', () => {
  expect(born().select(3).backspace().shown).toBe('3|/01/1990');
  expect(born().select(2).delete().shown).toBe('31/|1/1990');
  expect(new Typist(british).type('310').backspace().shown).toBe('31|');
  const korean = new Typist(dateFormat({ locale: 'ko' }), '1990-01-31');
  expect(korean.select(10).backspace().shown).toBe('1990. 0|. 31.');
});
