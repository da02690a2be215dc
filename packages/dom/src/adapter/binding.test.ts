import { createForm, createTextField } from '@keelform/core';
import * as v from 'valibot';
import { expect, test, vi } from 'vitest';
import { click, fixture, press, type } from '../../../../tests/support/browser/index.ts';
import { bindNamedControl, holdBinding, keepBound } from './index.ts';

test('keepBound binds anew for another model or setting, and not for a callback', () => {
  const unbind = vi.fn();
  const bind = vi.fn(() => unbind);
  const { update, release } = keepBound('element', bind);
  const [a, b] = [document.createElement('p'), document.createElement('p')];
  const counts = [
    ['one', { onEnd() {}, messages: { done: 'Done' }, errorElement: a }],
    ['one', { onEnd() {}, messages: { done: 'Done' }, errorElement: a }],
    ['one', { onEnd() {}, messages: { done: 'Fertig' }, errorElement: a }],
    ['one', { onEnd() {}, messages: { done: 'Fertig' }, errorElement: b }],
    ['one', {}],
    ['one', { onEnd() {} }],
    ['two', { onEnd() {} }],
  ].map((args) => (update(...args), bind.mock.calls.length));
  expect(counts).toEqual([1, 1, 2, 3, 4, 5, 6]);
  release();
  release();
  expect(unbind).toHaveBeenCalledTimes(6);
});

test('keepBound calls the latest callback, and takes the focus only once', async () => {
  const input = fixture('<input>');
  const [field, old, latest] = [createTextField(), vi.fn(), vi.fn()];
  const { update } = keepBound(input, bindNamedControl);
  update(field, { autoFocus: true, onTextChange: old });
  update(field, { autoFocus: true, onTextChange: latest });
  await type('a');
  expect([old.mock.calls, latest.mock.calls]).toEqual([[], [['a']]]);
  input.blur();
  update(createTextField(), { autoFocus: true });
  expect(document.activeElement).not.toBe(input);
});

test('holdBinding lasts while it is taken over, and ends each kind with its last hold', async () => {
  const element = document.createElement('form');
  const lines = [];
  const bind = (_, model) => (lines.push(`bind ${model}`), () => lines.push(`unbind ${model}`));
  const hold = (kind) => holdBinding(element, kind, bind, kind, {});
  const [first, other] = [hold('form'), hold('refresh')];
  first();
  const second = hold('form');
  first();
  other();
  await Promise.resolve();
  expect(lines.splice(0)).toEqual(['bind form', 'bind refresh', 'unbind refresh']);
  second();
  await Promise.resolve();
  expect(lines).toEqual(['unbind form']);
});

test('bindNamedControl names radio buttons after their row, wherever it moves', async () => {
  const schema = v.object({ sizes: v.array(v.number()) });
  const form = createForm({ schema, initial: { sizes: [1, 2] } });
  const element = fixture(`<form>${'<input type="radio">'.repeat(4)}</form>`);
  const radios = [...element.elements];
  const unbinds = radios.map((radio, index) =>
    bindNamedControl(radio, form.field(`sizes.${index >> 1}`), { choice: (index % 2) + 1 }),
  );
  const posted = () => Object.fromEntries(new FormData(element));
  expect(posted()).toEqual({ 'sizes.0': '1', 'sizes.1': '2' });
  form.list('sizes').swap(0, 1);
  await expect.poll(posted).toEqual({ 'sizes.0': '2', 'sizes.1': '1' });
  await click(radios[1]);
  expect(form.getValues()).toEqual({ sizes: [2, 2] });
  for (const unbind of unbinds) unbind();
  expect(posted()).toEqual({});
});

test('bindNamedControl leaves your name on the control of a field with no path', () => {
  const input = fixture('<input name="query">');
  bindNamedControl(input, createTextField())();
  expect(input.name).toBe('query');
});

test.each([
  ['the user picked it', true, 'a'],
  ['the size came after the options', false, 'b'],
])("a list box's first option is adopted only if it was picked: %s", async (_, byUser, pick) => {
  const form = createForm({ schema: v.object({ pick: v.string() }), initial: { pick: 'b' } });
  const select = fixture(`<select ${byUser ? 'size="3"' : ''}><option>a<option>b</select>`);
  select.size = 3;
  if (byUser) {
    select.focus();
    await press('ArrowDown');
    select.blur();
  }
  bindNamedControl(select, form.field('pick'));
  expect([form.getValues().pick, select.value]).toEqual([pick, pick]);
});

test('bindNamedControl takes the name from a control whose row has gone', () => {
  const schema = v.object({ tags: v.array(v.string()) });
  const form = createForm({ schema, initial: { tags: ['a', 'b'] } });
  const element = fixture('<form><input><input></form>');
  for (const index of [0, 1]) bindNamedControl(element[index], form.field(`tags.${index}`));
  form.list('tags').remove(0);
  expect([...new FormData(element)]).toEqual([['tags.0', 'b']]);
});
