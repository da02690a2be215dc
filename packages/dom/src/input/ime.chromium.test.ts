import { createTextField, rules, textStream } from '@keelform/core';
import { expect, test, vi } from 'vitest';
import { dropText, fixture, ime, press, undo } from '../../../../tests/support/browser/index.ts';
import { boundInput, marked } from '../../../../tests/support/browser/text.ts';
import { bindInput } from './index.ts';

async function compose(letters) {
  for (let count = 1; count <= letters.length; count++) await ime.compose(letters.slice(0, count));
}

test('does not cut the letters of a composition', async () => {
  const { input, field } = boundInput('', { maxLength: 2 });
  await compose('nihao');
  expect(input.value).toBe('nihao');
  expect(field.getSnapshot()).toMatchObject({ composing: true, errors: [] });
  await ime.commit('你好');
  expect(marked(input)).toBe('你好|');
  expect(field.getSnapshot()).toMatchObject({ value: '你好', composing: false, overflowed: false });
});

test.each([
  [4, 'ab|cd'],
  [5, 'ab你|cd'],
])(
  'a composition in the middle leaves the text that was there, at limit %i',
  async (maxLength, after) => {
    const { input, field } = boundInput('ab|cd', { maxLength });
    await compose('nihao');
    await ime.commit('你好');
    expect(marked(input)).toBe(after);
    expect(field.getSnapshot()).toMatchObject({ value: input.value, overflowed: true });
  },
);

test('the value, counter and rules follow each letter of a composition', async () => {
  const { field } = boundInput('', { maxLength: 9, rules: [rules.digit()] });
  const seen = [];
  for (const text of ['a', 'ab', 'ab1']) {
    await ime.compose(text);
    const { value, remaining, rules } = field.getSnapshot();
    seen.push([value, remaining, rules[0].met]);
  }
  expect(seen).toEqual([
    ['a', 8, false],
    ['ab', 7, false],
    ['ab1', 6, true],
  ]);
});

test('a word that the keyboard reopens is transformed when it ends', async () => {
  const { input } = boundInput('AB CD|', { transform: (text) => text.toUpperCase() });
  await ime.compose('ABx', { start: 0, end: 2 });
  expect(input.value).toBe('ABx CD');
  await ime.commit('ABx');
  expect(marked(input)).toBe('ABX| CD');
});

test('textStream gives committed text only', async () => {
  const { field } = boundInput('');
  const saved = [];
  textStream(field).subscribe((text) => saved.push(text));
  await compose('ni');
  await ime.cancel();
  await compose('hao');
  await ime.commit('好');
  expect(saved).toEqual(['', '好']);
});

test.each(['before', 'after'])(
  'an Enter %s the end of a composition neither submits nor blurs',
  async (when) => {
    const { root, input } = boundInput('', {}, '<form><input></form>', { blurOnEnter: true });
    const submitted = vi.fn((event) => event.preventDefault());
    root.addEventListener('submit', submitted);
    await compose('ni');
    if (when === 'before') await ime.key('Enter');
    await ime.commit('你');
    if (when === 'after') await ime.key('Enter');
    expect(document.activeElement).toBe(input);
    expect(submitted).not.toHaveBeenCalled();
    await press('Enter');
    expect(document.activeElement).not.toBe(input);
  },
);

test('a late write of an earlier letter does not break off a composition', async () => {
  const { input, field } = boundInput('');
  await compose('ni');
  field.set('n');
  await ime.compose('nih');
  await ime.commit('你');
  expect([input.value, field.getSnapshot().value]).toEqual(['你', '你']);
});

test("holds the program's write back until the composition ends", async () => {
  const { input, field } = boundInput('');
  await compose('ni');
  field.set('written');
  expect(input.value).toBe('ni');
  await ime.commit('你');
  expect([input.value, field.getSnapshot().value]).toEqual(['written', 'written']);
});

test('a composition that was cut is undone in one step', async () => {
  const { input, field } = boundInput('a|', { maxLength: 2 });
  await compose('nihao');
  await ime.commit('你好');
  await undo();
  expect([marked(input), field.getSnapshot().value]).toEqual(['a|', 'a']);
});

test('leaving in the middle of a composition ends it within the limit', async () => {
  const onEndEditing = vi.fn();
  const { input, field } = boundInput('', { maxLength: 2 }, '<input>', { onEndEditing });
  await compose('nihao');
  input.blur();
  expect(input.value).toBe('ni');
  expect(field.getSnapshot().composing).toBe(false);
  expect(onEndEditing.mock.calls).toEqual([['ni']]);
});

test('a composition that began before the binding goes on', async () => {
  const input = fixture('<input>');
  input.focus();
  await compose('ni');
  const field = createTextField({ maxLength: 2 });
  bindInput(input, field);
  await ime.compose('nihao');
  expect(input.value).toBe('nihao');
  await ime.commit('你好');
  expect([input.value, field.getSnapshot().value]).toEqual(['你好', '你好']);
});

test('keeps as much of a drop as fits, and undoes it', async () => {
  const { input, field } = boundInput('abcd', { maxLength: 6 });
  const { left, top, height } = input.getBoundingClientRect();
  await dropText({ x: left + 4, y: top + height / 2 }, '1234');
  expect([marked(input), field.getSnapshot().value]).toEqual(['12|abcd', '12abcd']);
  await undo();
  expect(input.value).toBe('abcd');
});
