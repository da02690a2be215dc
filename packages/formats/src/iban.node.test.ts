import { expect, test } from 'vitest';
import { ibanFormat } from './index.ts';
import { Typist } from './testing.ts';

const iban = (initial?) => new Typist(ibanFormat(), initial);

test.each([
  'gb29nwbk60161331926819',
  'GB29 NWBK 6016 1331 9268 19',
  'IBAN: GB29-NWBK-6016-1331-9268-19',
])('reads %s', (text) => {
  const typist = iban().paste(text);
  expect([typist.text, typist.value, typist.error]).toEqual([
    'GB29 NWBK 6016 1331 9268 19',
    'GB29NWBK60161331926819',
    undefined,
  ]);
  expect(iban().type(text).value).toBe(typist.value);
});

test.each([
  ['GB29 NWBK 6016 1331 9268 18', 'checksum'],
  ['GB29 NWBK', 'ibanLength'],
  ['1234 5678', 'ibanCountry'],
  ['GB29 ****', 'iban'],
])('keeps %s, with an error', (text, code) => {
  expect(ibanFormat().read(text).error.code).toBe(`format.${code}`);
  expect(iban().paste(text).leave().text).toBe(text);
});

test('keeps a key beyond the length of its country, with an error', () => {
  const typist = iban().type('no93860111179471');
  expect([typist.shown, typist.error]).toEqual([
    'NO93 8601 1117 9471|',
    expect.stringContaining('15 characters'),
  ]);
  expect([typist.backspace().shown, typist.error]).toEqual(['NO93 8601 1117 947|', undefined]);
});

test('refuses a key inside a full one', () => {
  expect(iban('NO9386011117947').select(7).type('1').shown).toBe('NO93 86|01 1117 947');
});

test('keeps the caret with its character', () => {
  expect(iban('GB29NBK6016').select(6).type('w').shown).toBe('GB29 NW|BK 6016');
});
