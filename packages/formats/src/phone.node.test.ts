import { getCountries, getExampleNumber } from 'libphonenumber-js';
import examples from 'libphonenumber-js/mobile/examples';
import { expect, test } from 'vitest';
import { phoneFormat } from './phone.ts';
import { Typist } from './testing.ts';

const american = phoneFormat({ country: 'US' });
const phone = (initial?) => new Typist(american, initial);

test('takes the example number of every region key by key, at home and from abroad', () => {
  const regions = getCountries();
  expect(regions.length).toBeGreaterThanOrEqual(245);
  for (const country of regions) {
    const example = getExampleNumber(country, examples);
    const home = phoneFormat({ country });
    const ways = [
      [home, example.formatNational()],
      [home, example.formatNational().replace(/\D/g, '')],
      [home, example.number],
      [american, example.formatInternational()],
      [phoneFormat(), example.number],
    ];
    for (const [format, keys] of ways) {
      const typist = new Typist(format).type(keys);
      const where = `${country}: ${keys}`;
      expect(typist.text.replace(/\D/g, ''), where).toBe(keys.replace(/\D/g, ''));
      expect([typist.value, typist.error], where).toEqual([example.number, undefined]);
      expect(format.read(format.write(example.number)), where).toEqual({ value: example.number });
    }
  }
});

test('takes the country code off a pasted number of its own country', () => {
  const typist = phone().paste('+1-333-456-7890');
  expect([typist.shown, typist.value]).toEqual(['(333) 456-7890|', '+13334567890']);
});

test.each([
  '+44 (0)20 7946 0958',
  'tel:+442079460958',
  '011 44 20 7946 0958',
  '\u202a+44 20 7946 0958\u202c',
])('reads %j as a number abroad', (text) => {
  const typist = phone().paste(text);
  expect([typist.text, typist.value]).toEqual(['+44 20 7946 0958', '+442079460958']);
});

test.each([
  ['(213) 373-4253 ext. 12', 'phone'],
  ['(213) 373', 'incomplete'],
  ['213 373 4253 99', 'tooLong'],
  ['+999123456', 'phoneCountry'],
])('keeps %s, with an error', (text, code) => {
  expect(american.read(text).error.code).toBe(`format.${code}`);
  expect(phone().paste(text).leave().text).toBe(text);
});

test.each([
  ['US', '+52 1 55 1234 5678', 'tooLong'],
  ['US', '0044 20 7946 0958', 'tooLong'],
  ['US', '020 7946 0958', 'tooLong'],
  ['US', '52 55 1234 5678', 'tooLong'],
  ['US', '020 7946 095', 'length'],
  ['US', '1 213 373 425', 'length'],
  ['US', '1-800-FLOWERS', 'phone'],
  ['GB', '07911 12345', 'length'],
  ['GB', '+44 7911 12345', 'length'],
  ['JP', '090 1234 567', 'length'],
  ['RU', '8 912 345 67 8', 'length'],
  ['DE', '0151 2345678', 'length'],
  ['DE', '030 123456 x12', 'phone'],
  ['DE', '+49 30 123456\n10115', 'phone'],
  ['DE', '030 123456\t10115', 'phone'],
])('in %s, keeps each digit of %j, with an error, typed or pasted', (country, keys, code) => {
  const format = phoneFormat({ country });
  for (const typist of [new Typist(format).type(keys), new Typist(format).paste(keys)]) {
    expect(typist.leave().text.replace(/\D/g, '')).toBe(keys.replace(/\D/g, ''));
    expect(format.read(typist.text).error?.code).toBe(`format.${code}`);
  }
});

test('reads a number that was copied with the end of its line', () => {
  expect(phone().paste('213 373 4253\r\n').value).toBe('+12133734253');
});

test.each([
  ['WS', '22123', '+68522123', '+685 22123'],
  ['VN', '+84 69513515', '+8469513515', '+84 69513515'],
  ['FK', '51234', '+50051234', '51234'],
])('in %s, takes %s, which has no groups', (country, keys, value, text) => {
  const typist = new Typist(phoneFormat({ country }), '').type(keys).leave();
  expect([typist.value, typist.text, typist.error]).toEqual([value, text, undefined]);
});

test('drops no key of a longer text that is typed over a part of a number', () => {
  const typist = phone('+12133734253').select(1, 4).type('4155');
  expect([typist.shown, typist.error]).toEqual([
    '(4155|) 373-4253',
    expect.stringContaining('too long'),
  ]);
  expect(typist.backspace().value).toBe('+14153734253');
});

test('Backspace steps over brackets, down to nothing', () => {
  const typist = phone().type('2133');
  const steps = Array.from({ length: 4 }, () => typist.backspace().text);
  expect(steps).toEqual(['(213)', '21', '2', '']);
});

test('refuses a digit in a full number', () => {
  expect(phone('+12133734253').select(7).type('9').shown).toBe('(213) 3|73-4253');
});

test('throws for a region that it does not know', () => {
  expect(() => phoneFormat({ country: 'UK' })).toThrow('a region such as "US", but got "UK"');
});
