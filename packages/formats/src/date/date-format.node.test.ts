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
  ['18120305', 'order'],
  ['31/001/1990', 'day'],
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

test('keeps a digit that is typed into a full part, with an error', () => {
  const [inside, behind] = [born().select(4).type('2'), born().type('2')];
  expect([inside.shown, inside.error]).toEqual(['31/02|1/1990', expect.stringContaining('day')]);
  expect([behind.shown, behind.error]).toEqual(['31/01/19902|', expect.stringContaining('year')]);
  expect(born().select(1).type('0').delete().value).toBe('1990-01-30');
});

test('Backspace and Delete step over a separator', () => {
  expect(born().select(3).backspace().shown).toBe('3|/01/1990');
  expect(born().select(2).delete().shown).toBe('31/|1/1990');
  expect(new Typist(british).type('310').backspace().shown).toBe('31|');
  const korean = new Typist(dateFormat({ locale: 'ko' }), '1990-01-31');
  expect(korean.select(10).backspace().shown).toBe('1990. 0|. 31.');
});

/** Types the keys, of which `<` is Backspace. */
function press(typist, keys) {
  for (const key of keys) {
    if (key === '<') typist.backspace();
    else typist.type(key);
  }
  return typist;
}

test.each([
  ['en-US', '1/3<25/2024', '2024-01-25'],
  ['en-GB', '2/2<12/2024', '2024-12-02'],
  ['ja-JP', '2024/1/3<25', '2024-01-25'],
  ['en-GB', '1/2/2023<<<<2024', '2024-02-01'],
  ['en-GB', '12/3<</5/2024', '2024-05-12'],
  ['en-GB', '123<<3052024', '2024-05-13'],
])('in %s, Backspace takes back one key of %s', (locale, keys, value) => {
  expect(press(new Typist(dateFormat({ locale })), keys).value).toBe(value);
});

test.each([
  [0, 3, '15/', '15/|01/1990'],
  [0, 2, '15/', '15/|01/1990'],
  [0, 5, '0502', '05/02|/1990'],
  [0, 5, '5/2', '5/2|/1990'],
  [0, 5, '050<<602', '06/02|/1990'],
  [3, 10, '032001', '31/03/2001|'],
  [6, 10, '1205', '31/01/1205|'],
])('takes keys over the range from %i to %i: %s', (start, end, keys, shown) => {
  const typist = press(born().select(start, end), keys);
  expect([typist.shown, typist.error]).toEqual([shown, undefined]);
});

test.each([
  [0, 1, '15', '15|1/01/1990'],
  [0, 2, '1502', '1502|/01/1990'],
  [0, 3, '15', '15|01/1990'],
  [0, 10, '010220224', '01/02/20224|'],
])('keeps keys that do not fit from %i to %i, with an error: %s', (start, end, keys, shown) => {
  const typist = born().select(start, end).type(keys);
  expect([typist.shown, typist.error]).toEqual([shown, expect.any(String)]);
});

test.each(['20120305', '20101012'])('does not pick an order for the keys %s', (keys) => {
  const typist = new Typist(british).type(keys).leave();
  expect([typist.text, typist.error]).toEqual([keys, british.read(keys).error.text]);
  expect(press(typist, '<<<<1990').value).toBe(`1990-${keys.slice(2, 4)}-20`);
});

test('takes an early year if the separators are typed', () => {
  expect(new Typist(british).type(british.write('0305-12-20')).value).toBe('0305-12-20');
});

test('does not pick a month for seven pasted digits', () => {
  const typist = new Typist(dateFormat({ locale: 'ja-JP' })).paste('2024112').leave();
  expect([typist.text, typist.error]).toEqual(['2024112', expect.stringContaining('incomplete')]);
});

test.each(['1991', '/1991'])('the year of a loaded date is retyped as %s', (keys) => {
  const typist = born().backspace().backspace().backspace().backspace().type(keys);
  expect([typist.value, typist.leave().text]).toEqual(['1991-01-31', '31/01/1991']);
});
