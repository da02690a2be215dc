import * as v from 'valibot';
import { describe, expect, test, vi } from 'vitest';
import { memoryStorage } from '../draft/testing.ts';
import { createForm, createStack, createView, guardUnsaved, persistDraft } from '../index.ts';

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
  ['the text is typed away', ({ form }) => form.field('note').input('')],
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

describe('leaving a screen that has a guard and a draft, once it is saved', () => {
  function editor(onSubmit) {
    const stack = createStack();
    stack.push('list');
    const view = stack.push('edit');
    const form = createForm({ schema, view, onSubmit: () => onSubmit({ form, stack, view }) });
    const [storage, ask] = [memoryStorage(), vi.fn(() => false)];
    const draft = persistDraft(form, { key: 'note', storage });
    guardUnsaved(form, view, ask);
    form.field('note').input('keel');
    void draft.flush();
    const gone = new Promise((resolve) => view.onDismiss(resolve));
    return { stack, view, form, storage, ask, gone };
  }
  const save = () => new Promise((resolve) => setTimeout(resolve));

  test('asks nothing and removes the draft, from the end of onSubmit', async () => {
    const { form, storage, ask, gone } = editor(async ({ stack }) => {
      await save();
      void stack.pop();
    });
    expect((await form.submit()).status).toBe('submitted');
    expect(ask).not.toHaveBeenCalled();
    await gone;
    expect(storage.dump()).toBe('');
  });

  test.each([
    ['a pop', ({ stack }) => stack.pop()],
    ['a dismissal', ({ view }) => view.dismiss()],
  ])('does so by %s that follows a reset in onSubmit, or the status', async (_, leave) => {
    const inside = editor(async (screen) => {
      await save();
      screen.form.reset();
      await leave(screen);
    });
    const outside = editor(save);
    outside.form.subscribe(({ status }) => status === 'submitted' && leave(outside));
    for (const { form, storage, ask, gone } of [inside, outside]) {
      await form.submit();
      await gone;
      expect([storage.dump(), ask.mock.calls]).toEqual(['', []]);
    }
  });

  test('still asks while the request is on its way, and keeps the draft', async () => {
    const { form, stack, storage, ask } = editor(() => new Promise(() => {}));
    void form.submit();
    expect([await stack.pop(), ask.mock.calls.length]).toEqual([false, 1]);
    expect(storage.dump()).toContain('"keel"');
  });

  test('still asks about what was typed during the request', async () => {
    const { form, view, ask } = editor(async ({ form, stack }) => {
      form.field('note').input('keelson');
      await save();
      void stack.pop();
    });
    await form.submit();
    expect([await view.canDismiss(), ask.mock.calls.length]).toEqual([false, 1]);
  });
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

describe('a screen that its router only hides', () => {
  async function agreeToLeave() {
    const view = createView();
    const form = createForm({ schema });
    const ask = vi.fn(() => true);
    view.appear();
    guardUnsaved(form, view, ask);
    form.field('note').input('a');
    await view.canDismiss();
    return { view, form, ask };
  }

  test('is not asked about again until it is back', async () => {
    const { view, ask } = await agreeToLeave();
    view.disappear();
    expect([view.guarded, await view.canDismiss(), ask.mock.calls.length]).toEqual([
      false,
      true,
      1,
    ]);
    view.appear();
    view.disappear();
    expect(view.guarded).toBe(true);
  });

  test('keeps its guard if the user has typed on since agreeing', async () => {
    const { view, form } = await agreeToLeave();
    form.field('note').input('ab');
    view.disappear();
    expect(view.guarded).toBe(true);
  });
});
