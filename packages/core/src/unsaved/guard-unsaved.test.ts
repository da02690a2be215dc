import * as v from 'valibot';
import { expect, test, vi } from 'vitest';
import { createForm, createStack, createView, guardUnsaved } from '../index.ts';

const schema = v.object({ note: v.string() });

function screen(answer) {
  const stack = createStack();
  stack.push('list');
  const view = stack.push('edit');
  const form = createForm({ schema });
  const ask = vi.fn(async () => answer);
  return { stack, view, form, ask, stop: guardUnsaved(form, view, ask) };
}

test.each([true, false])('a pop asks while the form is dirty, and obeys %s', async (answer) => {
  const { stack, form, ask } = screen(answer);
  form.field('note').input('a');
  form.field('note').input('ab');
  expect(await stack.pop()).toBe(answer);
  expect(ask).toHaveBeenCalledOnce();
});

test.each([
  ['F4: the text is typed away', ({ form }) => form.field('note').input('')],
  ['a submit', ({ form }) => form.submit()],
  ['a reset', ({ form }) => form.reset()],
  ['the form is disposed', ({ form }) => form.dispose()],
  ['the clean-up', ({ form, stop }) => (stop(), form.reset(), form.field('note').input('b'))],
])('a pop is immediate and unasked after %s', async (_, act) => {
  const opened = screen(false);
  opened.form.field('note').input('a');
  expect(opened.view.guarded).toBe(true);
  await act(opened);
  void opened.stack.pop();
  expect(opened.view.getSnapshot().phase).toBe('dismissed');
  expect(opened.ask).not.toHaveBeenCalled();
});

test('guards a form that is dirty already, and lets the question save it', async () => {
  const [form, view] = [createForm({ schema }), createView()];
  form.field('note').input('a');
  guardUnsaved(form, view, async () => (await form.submit()).status === 'submitted');
  expect(await view.requestDismiss()).toBe(true);
  expect(form.getSnapshot().status).toBe('submitted');
});

test('does not ask a subscriber that leaves on hearing of the submit', async () => {
  const [form, view, ask] = [createForm({ schema }), createView(), vi.fn(() => false)];
  let left;
  form.subscribe(({ status }) => status === 'submitted' && (left = view.requestDismiss()));
  guardUnsaved(form, view, ask);
  form.field('note').input('a');
  await form.submit();
  expect([await left, ask.mock.calls]).toEqual([true, []]);
});

test('does not guard a form that has gone', () => {
  const [form, view] = [createForm({ schema }), createView()];
  form.field('note').input('a');
  form.dispose();
  guardUnsaved(form, view, () => false);
  expect(view.guarded).toBe(false);
});

test('names the argument that is wrong', () => {
  const [form, view] = [createForm({ schema }), createView()];
  expect(() => guardUnsaved(view, form, () => true)).toThrow(/form from createForm/);
  expect(() => guardUnsaved(form, () => true)).toThrow(/view from createView/);
  expect(() => guardUnsaved(form, view)).toThrow(/question must be a function/);
});
