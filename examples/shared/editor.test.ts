import { createTextField } from '@keelform/core';
import { expect, test, vi } from 'vitest';
import { paste, press, type } from '../../tests/support/browser/index.ts';
import { open } from './editor.fixture.ts';

// CodeMirror keeps its own history, which these keys reach in every engine.
const undo = () => press('Mod+z');
const redo = () => press('Mod+Shift+z');

test('is made once across 100 updates, and keeps its cursor and focus', async () => {
  const { field, source, mounted, view, container, shown } = open('ab|cd');
  const seen = new Set();
  for (let count = 1; count <= 100; count++) {
    field.set(`abcd ${count}`);
    mounted.update(source.label(`Draft ${count}`).configure((widget) => seen.add(widget)));
  }
  await type('X');
  expect([...seen]).toEqual([view]);
  expect([...container.children]).toEqual([view.dom]);
  expect(view.contentDOM.getAttribute('aria-label')).toBe('Draft 100');
  expect(shown()).toBe('abX|cd 100');
});

test('sends no change event back when the program changes the text', async () => {
  const { field, source, mounted, shown } = open('a|');
  const [onEdit, input] = [vi.fn(), vi.spyOn(field, 'input')];
  mounted.update(source.onEdit(onEdit));
  field.set('a\r\nb');
  expect([shown(), field.getSnapshot().value]).toEqual(['a|\nb', 'a\r\nb']);
  expect([onEdit.mock.calls, input.mock.calls]).toEqual([[], []]);
  await type('X');
  expect(onEdit.mock.calls).toEqual([['aX\nb']]);
});

test('calls the latest onEdit, with the text as it was cut', async () => {
  const { source, mounted } = open('|', { maxLength: 2 });
  const [first, latest] = [vi.fn(), vi.fn()];
  mounted.update(source.onEdit(first));
  mounted.update(source.onEdit(latest));
  await paste('abc');
  expect([first.mock.calls, latest.mock.calls]).toEqual([[], [['ab']]]);
});

test.each([
  ['before it', 'So, ab|cd'],
  ['after it', 'ab|cd!'],
  ['around it', 'AB|CD'],
])('keeps the cursor when the program writes %s', (_, want) => {
  const { field, shown } = open('ab|cd');
  field.set(want.replace('|', ''));
  expect(shown()).toBe(want);
});

test('keeps the tail and the cursor when typing at the start of a full field', async () => {
  const { shown } = open('|abcde', { maxLength: 5 });
  await type('X');
  expect(shown()).toBe('|abcde');
});

test.each([
  ['cut', 'ab|cd', { maxLength: 6 }, '1234', 'ab12|cd'],
  ['cut among equal letters', 'a|aa', { maxLength: 4 }, 'aaa', 'aa|aa'],
  ['cut over two lines', 'a|b', { maxLength: 5 }, '1\n234', 'a1\n2|b'],
  ['transformed', 'A|B', { transform: (text) => text.toUpperCase() }, 'xy', 'AXY|B'],
])('undoes and redoes a paste that was %s', async (_, start, options, text, want) => {
  const { field, shown } = open(start, options);
  await paste(text);
  expect(shown()).toBe(want);
  await undo();
  expect([shown(), field.getSnapshot().value]).toEqual([start, start.replace('|', '')]);
  await redo();
  expect(field.getSnapshot().value).toBe(want.replace('|', ''));
});

test("undoes the user's typing and not the program's write", async () => {
  const { field, shown } = open('a|b');
  await type('X');
  field.set('aXb!');
  await undo();
  expect(shown()).toBe('a|b!');
});

test('follows another field, and lets go of the first', async () => {
  const { field, source, mounted } = open('one|');
  const other = createTextField({ initial: 'two' });
  mounted.update(source.field(other));
  await press('End');
  await type('!');
  expect([field, other].map((each) => each.getSnapshot().value)).toEqual(['one', 'two!']);
  expect([field, other].map((each) => each.getSnapshot().focused)).toEqual([false, true]);
});

test('takes no edits while read-only, and tells the field of focus', async () => {
  const { field, source, mounted, view, shown } = open('a|');
  mounted.update(source.readOnly(true));
  await type('X');
  expect([shown(), field.getSnapshot().focused]).toEqual(['a|', true]);
  view.contentDOM.blur();
  expect(field.getSnapshot()).toMatchObject({ focused: false, touched: true });
});

test('leaves its container empty and its field free when dismantled', () => {
  const { field, mounted, container, shown } = open('a|');
  mounted.dispose();
  field.set('b');
  expect([container.innerHTML, shown(), field.getSnapshot().focused]).toEqual(['', 'a|', false]);
});
