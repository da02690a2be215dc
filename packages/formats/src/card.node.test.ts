import { expect, test } from 'vitest';
import { cardBrand, cardFormat } from './index.ts';
import { Typist } from './testing.ts';

const card = (initial?) => new Typist(cardFormat(), initial);

test.each(['4242 4242 4242 4242', '3782 822463 10005', '3056 930902 5904', '5555 5555 5555 4444'])(
  'groups %s as on the card',
  (text) => {
    const digits = text.replaceAll(' ', '');
    for (const typist of [
      card().type(digits),
      card().type(text),
      card().paste(text.replaceAll(' ', '-')),
    ]) {
      expect([typist.shown, typist.value, typist.error]).toEqual([`${text}|`, digits, undefined]);
    }
  },
);

test.each([
  ['4242 4242 4242 4241', 'checksum'],
  ['4242 4242', 'length'],
  ['5555 5555 5555 4444 1', 'tooLong'],
  ['4242 xxxx xxxx 4242', 'card'],
])('keeps %s, with an error', (text, code) => {
  expect(cardFormat().read(text).error.code).toBe(`format.${code}`);
  expect(card().paste(text).leave().text).toBe(text);
});

test('refuses a digit more than the network uses, and a letter', () => {
  expect(card('5555555555554444').select(7).type('1x').shown).toBe('5555 55|55 5555 4444');
});

test.each([
  // Without its last digit, this doubled 5 would pass the check.
  ['5555 55555 5555 1028', 'tooLong'],
  ['4111 1111 1111 1111 12/25', 'card'],
  ['4111 1111 1111 1111\n003', 'card'],
])('keeps each digit of %j, with an error, typed or pasted', (keys, code) => {
  for (const typist of [card().type(keys), card().paste(keys)]) {
    expect(typist.leave().text.replace(/\D/g, '')).toBe(keys.replace(/\D/g, ''));
    expect(cardFormat().read(typist.text).error?.code).toBe(`format.${code}`);
  }
});

test('Backspace and Delete step over a space', () => {
  expect(card('41234567').select(5).backspace().shown).toBe('412|4 567');
  expect(card('41234567').select(4).delete().shown).toBe('4123| 567');
});

test('makes its field secret', () => {
  expect(card().field.secret).toBe(true);
});

test('names the network once the first digits tell', () => {
  expect(['', '3', 'x'].map(cardBrand)).toEqual([undefined, undefined, undefined]);
  expect(cardBrand('3782 8')).toEqual({
    id: 'american-express',
    name: 'American Express',
    codeLength: 4,
  });
});
