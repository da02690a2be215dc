import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { createForm, createView, persistDraft } from '../index.ts';
import { schema, visit } from './fixtures/profile.js';
import { memoryStorage } from './testing.ts';

let storage;
beforeEach(() => {
  vi.useFakeTimers();
  storage = memoryStorage();
});
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

const nameOnReturn = () => visit(memoryStorage(new Map(storage.items))).form.getValues().name;

test('saves shortly after typing, even if the typing never pauses', () => {
  const { form, draft } = visit(storage);
  for (const text of ['k', 'ke', 'kee']) {
    form.field('name').input(text);
    expect(storage.items.size).toBe(0);
    expect(draft.getSnapshot().status).toBe('waiting');
    vi.advanceTimersByTime(100);
  }
  expect(nameOnReturn()).toBe('kee');
  expect(draft.getSnapshot()).toMatchObject({ status: 'idle', savedAt: Date.now() });
});

test('a keystroke touches neither the storage, nor JSON, nor the machine', () => {
  const inspect = vi.fn();
  const { form } = visit(storage, { inspect });
  form.field('name').input('k');
  inspect.mockClear();
  const spies = [vi.spyOn(storage, 'getItem'), vi.spyOn(JSON, 'stringify'), inspect];
  for (let length = 2; length < 50; length++) form.field('name').input('k'.repeat(length));
  const calls = spies.map((spy) => spy.mock.calls.length);
  vi.restoreAllMocks();
  expect(calls).toEqual([0, 0, 0]);
});

test('stores nothing for an untouched form, and removes a draft that was typed away', () => {
  const { form, draft } = visit(storage, { form: { initial: { name: 'keel' } } });
  draft.flush();
  expect(storage.items.size).toBe(0);
  form.field('name').input('keels');
  draft.flush();
  expect(storage.items.size).toBe(1);
  form.field('name').input('keel');
  vi.runAllTimers();
  expect(storage.items.size).toBe(0);
});

test.each(['its own', "the form's"])('saves at once when %s view is hidden', (whose) => {
  const view = createView();
  view.appear();
  const { form } = visit(storage, whose === 'its own' ? { view } : { form: { view } });
  form.field('name').input('keel');
  view.disappear();
  expect(nameOnReturn()).toBe('keel');
});

describe.each([
  ['synchronous', undefined],
  ['asynchronous', () => Promise.resolve()],
])('with storage that is %s', (_, wait) => {
  beforeEach(() => void (storage = memoryStorage(new Map(), wait)));

  test.each(['form', 'draft'])(
    'dismissal saves the last text when the %s goes first',
    async (first) => {
      const view = createView();
      if (first === 'draft') view.onDismiss(() => draft.dispose());
      const form = createForm({ schema, view });
      const draft = persistDraft(form, { key: 'profile', storage, view });
      form.field('name').input('keel');
      view.dismiss();
      expect(draft.getSnapshot().status).toBe('disposed');
      expect(await draft.flush()).toBe(true);
      expect(nameOnReturn()).toBe('keel');
      expect(vi.getTimerCount()).toBe(0);
    },
  );

  test('an aborted signal saves, and later edits are not followed', async () => {
    const controller = new AbortController();
    const { form, draft } = visit(storage, { signal: controller.signal });
    await draft.ready;
    form.field('name').input('keel');
    controller.abort();
    form.reset();
    await vi.runAllTimersAsync();
    expect(nameOnReturn()).toBe('keel');
  });

  test('a successful submit removes the draft', async () => {
    const { form, draft } = visit(storage);
    form.field('name').input('keel');
    await draft.flush();
    await form.submit();
    form.dispose();
    await vi.runAllTimersAsync();
    expect(storage.items.size).toBe(0);
  });

  test('edits made during a submit stay as a draft, and the rest goes', async () => {
    const onSubmit = () => form.field('bio').input('later');
    const { form, draft } = visit(storage, { form: { onSubmit } });
    form.field('name').input('keel');
    await draft.flush();
    await form.submit();
    await vi.runAllTimersAsync();
    expect(JSON.parse(storage.items.get('profile')).edits).toEqual({ fields: { bio: 'later' } });
  });

  test.each([
    ['fails', () => Promise.reject(new Error('Down'))],
    ['is turned down', () => ({ errors: { name: ['Taken'] } })],
  ])('a submit that %s keeps the draft', async (_, onSubmit) => {
    const { form } = visit(storage, { form: { onSubmit } });
    form.field('name').input('keel');
    await form.submit();
    await vi.runAllTimersAsync();
    expect(nameOnReturn()).toBe('keel');
  });

  test('a reset removes the draft', async () => {
    const { form, draft } = visit(storage);
    form.field('name').input('keel');
    await draft.flush();
    form.reset();
    await vi.runAllTimersAsync();
    expect(storage.items.size).toBe(0);
  });

  test('a discarded draft stays away until the next edit', async () => {
    const { form, draft } = visit(storage);
    form.field('name').input('keel');
    await draft.flush();
    form.field('name').input('keels');
    await draft.discard();
    form.field('password').markSecret();
    await draft.flush();
    expect([storage.items.size, form.getValues().name]).toEqual([0, 'keels']);
    form.field('bio').input('more');
    await vi.runAllTimersAsync();
    expect(nameOnReturn()).toBe('keels');
  });

  test('a draft can be discarded after its screen has gone', async () => {
    const { form, draft } = visit(storage);
    form.field('name').input('keel');
    form.dispose();
    expect(await draft.discard()).toBe(true);
    expect(storage.items.size).toBe(0);
  });
});

test('writes land in order, however long each takes', async () => {
  const delays = [500, 10, 300, 1];
  const wait = (method) =>
    new Promise((resolve) => setTimeout(resolve, method === 'setItem' ? delays.shift() : 1));
  storage = memoryStorage(new Map(), wait);
  const { form, draft } = visit(storage);
  await vi.runAllTimersAsync();
  for (const text of ['a', 'ab', 'abc', 'abcd']) {
    form.field('name').input(text);
    draft.flush();
    await vi.advanceTimersByTimeAsync(20);
  }
  expect(draft.getSnapshot().status).toBe('saving');
  await vi.runAllTimersAsync();
  expect([nameOnReturn(), draft.getSnapshot().status]).toEqual(['abcd', 'idle']);
});

test('text typed while a write is under way is saved next', async () => {
  storage = memoryStorage(new Map(), () => new Promise((resolve) => setTimeout(resolve, 50)));
  const { form } = visit(storage);
  for (let length = 1; length < 40; length++) {
    form.field('name').input('k'.repeat(length));
    await vi.advanceTimersByTimeAsync(37);
  }
  await vi.runAllTimersAsync();
  expect(nameOnReturn()).toBe('k'.repeat(39));
});

test('a screen that comes straight back gets what the last one is still writing', async () => {
  storage = memoryStorage(new Map(), () => new Promise((resolve) => setTimeout(resolve, 50)));
  const first = visit(storage);
  first.form.field('name').input('keel');
  first.form.dispose();
  const second = visit(storage);
  await vi.runAllTimersAsync();
  expect(second.form.getValues().name).toBe('keel');
});

test('a listener may edit the form and flush', () => {
  const { form, draft } = visit(storage);
  draft.subscribe(({ savedAt }) => {
    if (!savedAt || form.getValues().name !== 'a') return;
    form.field('name').input('b');
    draft.flush();
  });
  form.field('name').input('a');
  vi.runAllTimers();
  expect([nameOnReturn(), draft.getSnapshot().status]).toEqual(['b', 'idle']);
});

test('on a server it stores nothing and starts nothing, even where Node has a sessionStorage', async () => {
  vi.stubGlobal('sessionStorage', storage);
  const inspect = vi.fn();
  const { form, draft, errors } = visit(undefined, { inspect });
  form.field('name').input('keel');
  await draft.ready;
  expect(await draft.flush()).toBe(false);
  expect([storage.items.size, vi.getTimerCount(), errors]).toEqual([0, 0, []]);
  expect(inspect).not.toHaveBeenCalled();
});

test.each([
  [{ key: '' }, /key must be a string that is not empty/],
  [{ storage: {} }, /getItem, setItem and removeItem/],
  [{ storage: 'disk' }, /one of session, local/],
  [{ version: 1.5 }, /version must be a whole number/],
  [{ maxAge: -1 }, /maxAge must be/],
  [{ delay: Infinity }, /delay must be/],
  [{ migrate: 1 }, /migrate must be a function/],
  [{ view: {} }, /a view from createView/],
])('refuses the options %o', (options, message) => {
  expect(() => visit(storage, options)).toThrow(message);
});

test('refuses what is no form', () => {
  expect(() => persistDraft({}, { key: 'k' })).toThrow(/a form from createForm/);
});
