import * as v from 'valibot';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { memoryStorage } from '../draft/testing.ts';
import { autosave, createForm, createView, guardUnsaved, persistDraft } from '../index.ts';

const schema = v.object({
  title: v.pipe(v.string(), v.nonEmpty('Required')),
  note: v.optional(v.string()),
  stamp: v.optional(v.number()),
  tags: v.array(v.string()),
});

function setup(formOptions, options) {
  const calls = [];
  const save = (changes, context) =>
    new Promise((resolve, reject) => calls.push({ changes, ...context, resolve, reject }));
  const form = createForm({ schema, initial: { title: 'a' }, ...formOptions });
  const saver = autosave(form, { delay: 100, save, ...options });
  const status = () => saver.getSnapshot().status;
  const sent = () => calls.map(({ changes }) => changes);
  return { form, saver, calls, status, sent, title: form.field('title'), note: form.field('note') };
}
const pass = (ms = 0) => vi.advanceTimersByTimeAsync(ms);

beforeEach(() => vi.useFakeTimers());
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

it('sends what differs once the typing pauses, and then the form is clean', async () => {
  const { form, saver, calls, status, sent, title } = setup();
  const view = createView();
  guardUnsaved(form, view, () => false);
  title.input('ab');
  await pass(90);
  title.input('abc');
  await pass(90);
  expect([status(), calls.length, view.guarded]).toEqual(['waiting', 0, true]);
  await pass(10);
  expect([sent(), calls[0].values]).toEqual([[{ title: 'abc' }], { title: 'abc', tags: [] }]);
  calls[0].resolve();
  await pass(1000);
  expect(saver.getSnapshot()).toEqual({ status: 'idle', savedAt: Date.now() - 1000 });
  expect([form.getSnapshot().dirty, view.guarded, calls.length]).toEqual([false, false, 1]);
});

it('sends one at a time and in order, retries, and skips nothing', async () => {
  const { form, saver, calls, status, sent, title, note } = setup();
  const error = new Error('down');
  title.input('b');
  await pass(100);
  note.input('n');
  await pass(5000);
  expect(calls).toHaveLength(1);
  calls[0].reject(error);
  await pass(999);
  expect([saver.getSnapshot(), calls.length]).toEqual([{ status: 'failed', error }, 1]);
  await pass(1);
  calls[1].reject(error);
  await pass(1999);
  expect(calls).toHaveLength(2);
  await pass(1);
  title.input('c');
  calls[2].resolve();
  await pass(100);
  calls[3].resolve();
  await pass();
  const both = { title: 'b', note: 'n' };
  expect(sent()).toEqual([{ title: 'b' }, both, both, { title: 'c' }]);
  expect([status(), saver.getSnapshot().error, form.getChanges()]).toEqual(['idle', undefined, {}]);
});

it.each(['resolve', 'reject'])('sends a return to the old value after a save (%s)', async (end) => {
  const { calls, sent, title } = setup();
  title.input('b');
  await pass(100);
  title.input('a');
  calls[0][end]();
  await pass(1000);
  expect(sent()).toEqual([{ title: 'b' }, { title: 'a' }]);
});

it('tells of an emptied field in JSON too', async () => {
  const { sent, note } = setup({ initial: { title: 'a', note: 'n' } });
  note.input('');
  await pass(100);
  expect(sent()).toStrictEqual([{ note: undefined }]);
  expect(JSON.stringify(sent()[0])).toBe('{"note":null}');
});

it('sends nothing while the form is invalid or a check is pending', async () => {
  let answer;
  const check = { run: () => new Promise((resolve) => (answer = resolve)) };
  const { saver, status, sent, title } = setup({ fields: { title: { check } } });
  title.input('');
  expect([await saver.flush(), status(), title.getSnapshot().shownErrors]).toEqual([
    false,
    'invalid',
    [],
  ]);
  title.input('b');
  await pass(1000);
  expect([status(), sent()]).toEqual(['waiting', []]);
  answer();
  await pass(100);
  expect(sent()).toEqual([{ title: 'b' }]);
});

it("shows the server's errors, and waits for an edit before it tries again", async () => {
  const { calls, status, title } = setup();
  title.input('b');
  await pass(100);
  calls[0].resolve(Response.json({ errors: { title: ['Taken'] } }, { status: 422 }));
  await vi.waitFor(() => expect(status()).toBe('invalid'));
  await pass(60_000);
  expect([title.getSnapshot().shownErrors, calls.length]).toEqual([['Taken'], 1]);
  title.input('c');
  await pass(100);
  calls[1].resolve(new Response(null, { status: 500 }));
  await vi.waitFor(() => expect(status()).toBe('failed'));
});

it('waits while offline', async () => {
  const page = new EventTarget();
  vi.stubGlobal('addEventListener', page.addEventListener.bind(page));
  vi.stubGlobal('navigator', { onLine: false });
  const { status, sent, title } = setup();
  title.input('b');
  await pass(60_000);
  expect([status(), sent()]).toEqual(['offline', []]);
  navigator.onLine = true;
  page.dispatchEvent(new Event('online'));
  expect(sent()).toEqual([{ title: 'b' }]);
});

it('saves when its view is hidden, and what was typed last when it is dismissed', async () => {
  const view = createView();
  const { calls, status, sent, title } = setup({ view });
  view.appear();
  title.input('b');
  view.disappear();
  expect(sent()).toEqual([{ title: 'b' }]);
  title.input('c');
  view.dismiss();
  expect([status(), calls.length, calls[0].signal.aborted]).toEqual(['disposed', 1, false]);
  calls[0].resolve();
  await pass();
  expect(sent()).toEqual([{ title: 'b' }, { title: 'c' }]);
});

it('flushes behind the request under way', async () => {
  const { saver, calls, title } = setup();
  title.input('b');
  await pass(100);
  title.input('c');
  const flushed = saver.flush();
  calls[0].resolve();
  await pass();
  calls[1].resolve();
  expect([await flushed, calls[1].changes]).toEqual([true, { title: 'c' }]);
});

it('does not save again what its own answer has loaded', async () => {
  const save = vi.fn(async () => form.load({ title: 'b', stamp: save.mock.calls.length }));
  const { form, status, title } = setup({}, { save });
  title.input('b');
  await pass(5000);
  expect([save.mock.calls.length, status(), form.getValues().stamp]).toEqual([1, 'idle', 1]);
});

it('leaves to a submission what that sends', async () => {
  let answer;
  const { form, status, sent, title } = setup({ onSubmit: () => new Promise((r) => (answer = r)) });
  title.input('b');
  form.submit();
  await pass(1000);
  answer();
  await pass(1000);
  expect([status(), sent()]).toEqual(['idle', []]);
});

it('saves a restored draft, which is then gone', async () => {
  const options = { key: 'k', storage: memoryStorage() };
  const earlier = createForm({ schema, initial: { title: 'a' } });
  persistDraft(earlier, options);
  earlier.field('title').input('b');
  earlier.dispose();

  const { form, calls, sent } = setup();
  persistDraft(form, options);
  await pass(100);
  calls[0].resolve();
  await pass(1000);
  expect([sent(), options.storage.dump()]).toEqual([[{ title: 'b' }], '']);
});

it('aborts its request when disposed, and takes no answer to it', async () => {
  const { form, saver, calls, title } = setup();
  title.input('b');
  await pass(100);
  saver.dispose();
  calls[0].resolve();
  title.input('c');
  await pass(1000);
  expect([calls[0].signal.aborted, calls.length, await saver.flush()]).toEqual([true, 1, false]);
  expect(form.getInitial().title).toBe('a');
});

it('keeps keystrokes out of the interpreter while it waits', () => {
  const events = [];
  const inspect = ({ type, event }) => type === '@xstate.event' && events.push(event.type);
  const { title } = setup({}, { inspect });
  for (const text of ['b', 'bc', 'bcd']) title.input(text);
  expect(events).toEqual(['xstate.init', 'change']);
});

it('names a wrong option', () => {
  const form = createForm({ schema });
  expect(() => autosave(form, {})).toThrow('save must be a function');
  expect(() => autosave(form, { save() {}, delay: -1 })).toThrow('delay must be');
  expect(() => autosave({}, { save() {} })).toThrow('a form from createForm');
});

it('has a new row once, when the answer is loaded with an id for it', async () => {
  const row = v.object({ id: v.optional(v.number()), text: v.string() });
  const rows = [
    { id: 1, text: 'a' },
    { id: 2, text: 'b' },
  ];
  const form = createForm({
    schema: v.object({ rows: v.array(row) }),
    initial: { rows: [rows[0]] },
  });
  const save = vi.fn(async () => form.load({ rows }));
  autosave(form, { save });
  form.list('rows').append({ text: 'b' });
  await pass(5000);
  expect([form.getValues(), form.getSnapshot().dirty]).toEqual([{ rows }, false]);
  expect(save).toHaveBeenCalledOnce();
});

it.each([
  ['is accepted', ({ calls }) => calls[0].resolve(), false],
  ['fails', ({ calls }) => calls[0].reject(new Error('down')), true],
  ['is aborted', ({ saver }) => saver.dispose(), true],
])('keeps the text over older values that load during a save that %s', async (_, end, dirty) => {
  const all = setup();
  const { form, title } = all;
  title.input('b');
  await pass(100);
  form.load({ title: 'a', note: 'new' });
  end(all);
  await pass();
  expect(form.getValues()).toEqual({ title: 'b', note: 'new', tags: [] });
  expect(form.getSnapshot().dirty).toBe(dirty);
});

it('drops a load that waits for a save, if the form is reset to other values', async () => {
  const { form, calls, title } = setup();
  title.input('b');
  await pass(100);
  form.load({ note: 'of the old record' });
  form.reset({ title: 'another' });
  calls[0].resolve();
  await pass();
  expect(form.getValues()).toEqual({ title: 'another', tags: [] });
});
