import { textStream } from '@keelform/core';
import { expect, test } from 'vitest';
import { ime, nextFrame, undo } from '../../tests/support/browser/index.ts';
import { open } from './editor.fixture.ts';

async function compose(...drafts) {
  for (const draft of drafts) await ime.compose(draft).then(nextFrame);
}

test('does not cut the letters of a composition, and streams only its result', async () => {
  const { field, shown } = open('|', { maxLength: 2 });
  const streamed = [];
  textStream(field).subscribe((text) => streamed.push(text));
  await compose('n', 'nih', 'nihao');
  expect([shown(), field.getSnapshot().composing]).toEqual(['nihao|', true]);
  await ime.commit('你好');
  await expect.poll(() => streamed).toEqual(['', '你好']);
  expect(shown()).toBe('你好|');
});

test('cuts only the committed text, and undoes it in one step', async () => {
  const { field, shown } = open('ab|cd', { maxLength: 5 });
  await compose('n', 'nihao');
  await ime.commit('你好');
  await expect.poll(shown).toBe('ab你|cd');
  await undo();
  expect([shown(), field.getSnapshot().value]).toEqual(['ab|cd', 'abcd']);
});

test('cuts a composition that is committed as it stands', async () => {
  const { source, mounted, shown } = open('a|', { maxLength: 3 });
  const edits = [];
  mounted.update(source.onEdit((text) => edits.push(text)));
  await compose('k', 'keel');
  await ime.commit('keel');
  await expect.poll(shown).toBe('ake|');
  expect(edits.at(-1)).toBe('ake');
});

test('goes on composing through an update of its props', async () => {
  const { source, mounted, shown } = open('a|b');
  await compose('ni');
  mounted.update(source.label('Renamed'));
  await compose('nihao');
  await ime.commit('你好');
  await expect.poll(shown).toBe('a你好|b');
});

test("holds the program's write back until the composition ends", async () => {
  const { field, view, shown } = open('a|');
  await compose('ni');
  field.set('new');
  await compose('nihao');
  expect([shown(), view.composing]).toEqual(['anihao|', true]);
  await ime.commit('你好');
  await expect.poll(() => view.state.doc.toString()).toBe('new');
});
