import { createField, createTextField } from '@keelform/core';
import { describe, expect, test, vi } from 'vitest';
import {
  click,
  cut,
  fixture,
  nextFrame,
  paste,
  press,
  type,
} from '../../../../tests/support/browser/index.ts';
import { boundInput, marked } from '../../../../tests/support/browser/text.ts';
import { bindInput } from './index.ts';

const FAMILY = '👨‍👩‍👧‍👦';
const upper = (text) => text.toUpperCase();

describe.each(['<input>', '<textarea></textarea>'])('%s', (html) => {
  test('keeps the tail when typing at the start of a full field', async () => {
    const { input, field } = boundInput('|abcde', { maxLength: 5 }, html);
    await type('X');
    expect(marked(input)).toBe('|abcde');
    expect(field.getSnapshot()).toMatchObject({ value: 'abcde', overflowed: true });
  });

  test('keeps as much of a paste as fits, with the caret after it', async () => {
    const { input, field } = boundInput('ab|cd', { maxLength: 6 }, html);
    await paste('1234');
    expect(marked(input)).toBe('ab12|cd');
    expect(field.getSnapshot().value).toBe('ab12cd');
  });

  test('keeps three whole emoji of four, and counts three', async () => {
    const { input, field } = boundInput('', { maxLength: 3 }, html);
    await paste(FAMILY.repeat(4));
    expect(input.value).toBe(FAMILY.repeat(3));
    expect(field.getSnapshot()).toMatchObject({ length: 3, remaining: 0 });
  });

  test('keeps the caret among equal letters', async () => {
    const { input } = boundInput('a|aa', { maxLength: 3 }, html);
    await type('a');
    expect(marked(input)).toBe('a|aa');
  });

  test('keeps the caret after a transform, even one that lengthens the text', async () => {
    const { input } = boundInput('A|Z', { transform: upper }, html);
    await type('b');
    await paste('ß');
    expect(marked(input)).toBe('ABSS|Z');
  });

  test('gives back the selection when it refuses an edit', async () => {
    const { input } = boundInput('a|bc|d', { maxLength: { limit: 4, overflow: 'reject' } }, html);
    await paste('123');
    expect(marked(input)).toBe('a|bc|d');
  });

  test.each([
    ['no option', '|a|', {}, 'abc|'],
    ['a transform', '|A|', { transform: upper }, 'ABC|'],
    ['a limit', 'x|a|y', { maxLength: 4 }, 'xab|y'],
  ])('keeps a key that repeats the selected text, with %s', async (_, before, options, after) => {
    const { input } = boundInput(before, options, html);
    await type('abc');
    expect(marked(input)).toBe(after);
  });

  test('keeps a key that repeats the selected text, just after a refusal', async () => {
    const { input } = boundInput('a|b|c', { maxLength: { limit: 3, overflow: 'reject' } }, html);
    await paste('123');
    await type('b');
    expect(marked(input)).toBe('ab|c');
  });

  test('puts the caret after a paste that is cut to the text that it replaced', async () => {
    const { input } = boundInput('|abc|', { maxLength: 3 }, html);
    await paste('abcde');
    expect(marked(input)).toBe('abc|');
  });

  test('follows a cut to the clipboard', async () => {
    const { field } = boundInput('a|bc|d', {}, html);
    await cut();
    expect(field.getSnapshot().value).toBe('ad');
  });

  test.each([
    ['ab|cd', 'XXabcd', 'XXab|cd'],
    ['ab|cd', 'abcdXX', 'ab|cdXX'],
    ['ab|cd', 'ABCD', 'AB|CD'],
    ['abcd|', 'x', 'x|'],
    ['a|bc|d', 'XXabcd', 'XXa|bc|d'],
    ['a|b', '😀😀', '😀|😀'],
  ])("keeps the selection of %s through the program's write of %s", (before, text, after) => {
    const { input, field } = boundInput(before, {}, html);
    field.set(text);
    expect(marked(input)).toBe(after);
  });
});

test('the caret stays when the model is written back late', async () => {
  const late = [];
  const onTextChange = (text) => late.push(text);
  const { input, field } = boundInput('aa|aa', {}, '<input>', { onTextChange });
  await type('ab');
  for (const text of late) field.set(text);
  expect(marked(input)).toBe('aaab|aa');
  await type('c');
  expect(marked(input)).toBe('aaabc|aa');
});

test('keeps the direction of a selection through a write', async () => {
  const { input, field } = boundInput('abc|d');
  await press('Shift+ArrowLeft');
  field.set('Xabcd');
  await press('Shift+ArrowLeft');
  expect(marked(input)).toBe('Xa|bc|d');
});

test('keeps a textarea scrolled where it was through a correction', async () => {
  const lines = 'A\n'.repeat(50);
  const { input } = boundInput(`${lines}|${lines}`, { transform: upper }, '<textarea></textarea>');
  await type('B');
  await nextFrame();
  const { scrollTop } = input;
  expect(scrollTop).toBeGreaterThan(0);
  await type('c');
  await nextFrame();
  expect(input.scrollTop).toBe(scrollTop);
});

describe('type=number', () => {
  const watchWrites = (input) => {
    const { get, set } = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value');
    const write = vi.fn(set);
    Object.defineProperty(input, 'value', { get, set: write });
    return write;
  };

  test.each([
    ['numbers', () => createField({ initial: 3.1 }), 3.05],
    ['text', () => createTextField({ initial: '3.1' }), '3.05'],
  ])('Backspace in 3.1 does not rewrite the control, on a field of %s', async (_, make, end) => {
    const input = fixture('<input type="number" step="any">');
    const field = make();
    bindInput(input, field);
    const write = watchWrites(input);
    input.focus();
    await press('End', 'Backspace');
    await type('05');
    expect(write).not.toHaveBeenCalled();
    expect(field.getSnapshot().value).toBe(end);
  });

  test('an empty control is undefined, and zero is zero', async () => {
    const input = fixture('<input type="number">');
    const field = createField({ initial: 0 });
    bindInput(input, field, { autoFocus: true });
    expect(input.value).toBe('0');
    await press('End', 'Backspace');
    expect(field.getSnapshot().value).toBeUndefined();
    await type('-5');
    expect(field.getSnapshot().value).toBe(-5);
    field.set(undefined);
    expect(input.value).toBe('');
  });
});

test('an email input takes a limit and a transform, and keeps its caret', async () => {
  const onError = vi.fn();
  const onEndEditing = vi.fn();
  const options = { maxLength: 8, transform: (text) => text.toLowerCase() };
  const { input, field } = boundInput('', options, '<input type="email">', {
    onError,
    onEndEditing,
  });
  await type('A@B.CO');
  await press('Home');
  await type('XYZ');
  expect(input.value).toBe('xya@b.co');
  expect(input.type).toBe('email');
  field.set('c@d.co');
  expect(input.value).toBe('c@d.co');
  expect(onError).not.toHaveBeenCalled();
  expect(onEndEditing).not.toHaveBeenCalled();
});

test('keeps a pasted password whole, with an error', async () => {
  const { input, field } = boundInput('', { maxLength: 8 }, '<input type="password">');
  await paste('a long pass phrase');
  expect(input.value).toBe('a long pass phrase');
  expect(field.getSnapshot()).toMatchObject({
    value: 'a long pass phrase',
    errors: ['Use at most 8 characters.'],
  });
});

test('several controls on one field stay in step, and only the edited one reports', async () => {
  const { input, field } = boundInput('', { maxLength: 4, transform: upper });
  const other = fixture('<textarea></textarea>');
  const onTextChange = vi.fn();
  bindInput(other, field, { onTextChange });
  await type('ab');
  expect(other.value).toBe('AB');
  expect(document.activeElement).toBe(input);
  await click(other);
  await press('End');
  await type('cde');
  expect([input.value, other.value]).toEqual(['ABCD', 'ABCD']);
  expect(onTextChange.mock.calls).toEqual([['ABC'], ['ABCD']]);
  expect(field.getSnapshot().focused).toBe(true);
});

test.each([
  ['Delete', 2, ['11-|22', '11-|2']],
  ['Backspace', 3, ['11|-22', '1|2-2']],
])('%s steps over the dash of a grouping transform', async (key, caret, steps) => {
  const input = fixture('<input>');
  const transform = (text) => text.replace(/\D/g, '').replace(/^(\d\d)(\d)/, '$1-$2');
  bindInput(input, createTextField({ initial: '11-22', transform }));
  input.focus();
  input.setSelectionRange(caret, caret);
  for (const step of steps) {
    await press(key);
    expect(marked(input)).toBe(step);
  }
});
