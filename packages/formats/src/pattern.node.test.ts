import { expect, test } from 'vitest';
import { patternFormat } from './index.ts';
import { Typist } from './testing.ts';

const zip = (initial?) => new Typist(patternFormat('00000-0000'), initial);

test('adds fixed text with the character after it, and holds only what was entered', () => {
  const typist = zip().type('12345');
  expect([typist.shown, typist.value]).toEqual(['12345|', '12345']);
  expect(typist.error).toBe('This is incomplete. Example: 12345-6789');
  typist.type('6789');
  expect([typist.shown, typist.value, typist.error]).toEqual([
    '12345-6789|',
    '123456789',
    undefined,
  ]);
});

test('shows fixed text that the user types, once', () => {
  expect(zip().type('12345-').shown).toBe('12345-|');
  expect(zip().type('12345--6').shown).toBe('12345-6|');
  expect(new Typist(patternFormat('(000) 000')).type('(213) 3').shown).toBe('(213) 3|');
});

test.each(['１２３４', '١٢٣٤', '۱۲۳۴', '१२३४', '𝟙𝟚𝟛𝟜'])('reads the digits %s', (digits) => {
  const digitsOnly = () => new Typist(patternFormat('0000'));
  for (const typist of [digitsOnly().type(digits), digitsOnly().paste(digits)]) {
    expect([typist.text, typist.value, typist.error]).toEqual(['1234', '1234', undefined]);
  }
});

test('refuses an insertion into a full pattern, and keeps the tail', () => {
  const typist = zip('123456789').select(2).type('0');
  expect(typist.shown).toBe('12|345-6789');
  expect(typist.field.getSnapshot().overflowed).toBe(true);
  expect(typist.paste('00').shown).toBe('12|345-6789');
  expect(typist.select(10).type('0').shown).toBe('12345-6789|');
});

test('keeps the caret with its character', () => {
  expect(zip('1234567').select(2).type('0').shown).toBe('120|34-567');
  expect(zip('1234567').select(5).type('0').shown).toBe('12345-0|67');
  expect(zip('123456789').select(1, 8).type('0').shown).toBe('10|89');
});

test('Backspace and Delete step over fixed text', () => {
  expect(zip('123456789').select(6).backspace().shown).toBe('1234|6-789');
  expect(zip('123456789').select(5).delete().shown).toBe('12345|-789');
  expect(zip('123456').backspace().shown).toBe('12345|');
  const phone = () => new Typist(patternFormat('(000) 000'), '213373');
  expect(phone().select(6).backspace().shown).toBe('(21|3) 73');
  expect(phone().select(1).backspace().text).toBe('(213) 373');
  expect(new Typist(patternFormat('00%'), '12').backspace().shown).toBe('1|');
});

test('deletes no digit for a selection of fixed text', () => {
  expect(zip('123456789').select(5, 6).backspace().text).toBe('12345-6789');
});

test('refuses a key that has no place', () => {
  expect(zip().type('12x3').shown).toBe('123|');
});

test.each(['1234567890', '12a45', '123,45', '12.5'])(
  'keeps the paste %s, with an error',
  (text) => {
    const typist = zip().paste(text);
    expect([typist.text, typist.value]).toEqual([text, text]);
    expect(typist.error).toBe('This does not fit. Example: 12345-6789');
  },
);

test('lays a paste out as soon as it has been mended', () => {
  expect(zip().paste('1234567890').backspace().shown).toBe('12345-6789|');
  expect(zip().paste('12x3456').select(3).backspace().shown).toBe('12|345-6');
});

test.each([' 12345 6789\n', '12345–6789', '12345.6789', '\u200e123456789'])('reads %j', (text) => {
  expect(zip().paste(text).text).toBe('12345-6789');
});

test('keeps a tail that no longer fits its places', () => {
  const typist = new Typist(patternFormat('AA-00'), 'AB12').select(1).backspace();
  expect(typist.shown).toBe('|B-12');
  expect(typist.error).toMatch(/does not fit/);
  expect([typist.type('c').shown, typist.value]).toEqual(['C|B-12', 'CB12']);
});

test('tells digits of the fixed text from those that are entered', () => {
  const format = patternFormat('+7 (000) 000');
  expect(new Typist(format).type('912345').text).toBe('+7 (912) 345');
  expect(new Typist(format).type('+7 701234').value).toBe('701234');
  expect(new Typist(format).paste('701234').text).toBe('+7 (701) 234');
  expect(new Typist(format, '701234').select(5).backspace().value).toBe('01234');
  expect(new Typist(patternFormat('00h00'), '1234').select(1).backspace().text).toBe('23h4');
});

test('may end at a bracket', () => {
  const format = patternFormat('00000[-0000]');
  expect(['12345', '12345-6789'].map((text) => format.read(text))).toEqual([
    { value: '12345' },
    { value: '123456789' },
  ]);
  expect(format.read('12345-6').error.code).toBe('format.incomplete');
});

test('takes escapes and symbols of its own', () => {
  const format = patternFormat('\\#xxx', { symbols: { x: /[\dA-F]/ }, example: '#FA0' });
  expect(new Typist(format).type('fga0').text).toBe('#FA0');
  expect(format.read('#F').error.params).toEqual({ example: '#FA0' });
});

test('asks for the keypad only if it takes nothing but digits', () => {
  expect([patternFormat('00-0').inputMode, patternFormat('0a').inputMode]).toEqual([
    'numeric',
    'text',
  ]);
});

test.each(['', '---', undefined])('throws for the pattern %j', (pattern) => {
  expect(() => patternFormat(pattern)).toThrow('A pattern needs a symbol');
});
