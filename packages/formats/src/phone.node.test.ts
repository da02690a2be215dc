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
