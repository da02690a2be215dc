import { expect, test } from 'vitest';
import { click, copy, cut, fixture, paste, press, redo, selectAll, type, undo } from './index.ts';

test('clicks and keys are trusted and reach the field', async () => {
  const input = fixture('<input style="margin: 450px 0 0 500px">');
  const trusted = [];
  input.addEventListener('input', (event) => trusted.push(event.isTrusted));
  await click(input);
  await type('aB !');
  await press('ArrowLeft', 'Shift+ArrowLeft', 'Backspace');
  expect(input.value).toBe('aB!');
  expect(trusted).toEqual([true, true, true, true, true]);
});

test('types characters that are on no key, and line breaks', async () => {
  const area = fixture('<textarea></textarea>');
  area.focus();
  await type('é你😀\n+');
  await press('+');
  expect(area.value).toBe('é你😀\n++');
});

test('copies, cuts and pastes between fields', async () => {
  const [first, second] = fixture('<p><input value="keel"><input></p>').children;
  first.focus();
  await selectAll();
  await copy();
  await press('Tab');
  await paste();
  await paste();
  expect(second.value).toBe('keelkeel');
  await selectAll();
  await cut();
  expect(second.value).toBe('');
});

test.each(['text', 'password'])(
  'pastes given text into a %s field without a blur',
  async (kind) => {
    const input = fixture(`<input type="${kind}">`);
    input.focus();
    const seen = [];
    input.addEventListener('blur', () => seen.push('blur'));
    input.addEventListener('input', (event) => seen.push(event.inputType));
    await paste(`${kind} 👨‍👩‍👧`);
    expect(input.value).toBe(`${kind} 👨‍👩‍👧`);
    expect(seen).toEqual(['insertFromPaste']);
  },
);

test('undoes and redoes', async () => {
  const input = fixture('<input>');
  input.focus();
  await paste('hull');
  await undo();
  expect(input.value).toBe('');
  await redo();
  expect(input.value).toBe('hull');
});
