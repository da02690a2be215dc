import * as v from 'valibot';
import { describe, expect, it, vi } from 'vitest';
import { createForm, createTextField, createView } from '../../index.ts';

const schema = v.object({
  name: v.pipe(v.string(), v.trim(), v.nonEmpty('Required')),
  tags: v.array(v.string()),
});

function setup(options) {
  const calls = [];
  const onSubmit = (output, { signal }) =>
    new Promise((resolve, reject) => calls.push({ output, signal, resolve, reject }));
  const form = createForm({ schema, initial: { name: 'a' }, onSubmit, ...options });
  return { form, calls, name: form.field('name') };
}

it('sends the output, and makes what was sent the initial values', async () => {
  const { form, calls, name } = setup();
  name.input(' b ');
  const statuses = [];
  form.subscribe(({ status }) => statuses.push(status));
  const result = form.submit();
  calls[0].resolve();
  expect(await result).toEqual({ status: 'submitted', output: { name: 'b', tags: [] } });
  expect(statuses).toEqual(['validating', 'submitting', 'submitted']);
  expect(form.getSnapshot()).toMatchObject({ dirty: false, submitCount: 1 });
  expect([name.getSnapshot().dirty, calls[0].signal.aborted]).toEqual([false, false]);
});

it('sends once for a double click', async () => {
  const { form, calls } = setup();
  const [first, second] = [form.submit(), form.submit()];
  calls[0].resolve();
  expect(await second).toBe(await first);
  expect([calls.length, form.getSnapshot().submitCount]).toEqual([1, 1]);
});

it('shows the errors and sends nothing when invalid', async () => {
  const { form, calls, name } = setup({ initial: {} });
  expect(await form.submit()).toEqual({ status: 'invalid', errors: { name: ['Required'] } });
  expect([calls, name.getSnapshot().shownErrors]).toEqual([[], ['Required']]);
});

it('runs a debounced check at once and waits for it', async () => {
  const check = { debounce: 1e6, run: async (name) => (name === 'b' ? 'Taken' : undefined) };
  const { form, name } = setup({ fields: { name: { check } }, onSubmit: () => {} });
  name.input('b');
  expect((await form.submit()).errors).toEqual({ name: ['Taken'] });
  name.input('c');
  expect((await form.submit()).status).toBe('submitted');
});

it('commits a composition before it sends', () => {
  const { form, calls, name } = setup({ fields: { name: { maxLength: 2 } } });
  name.startComposition();
  name.input('abc');
  form.submit();
  expect(calls[0].output.name).toBe('ab');
});

it('keeps edits made meanwhile, and keeps them dirty', async () => {
  const { form, calls, name } = setup();
  name.input('b');
  const result = form.submit();
  name.input('a');
  calls[0].resolve();
  await result;
  expect(name.getSnapshot()).toMatchObject({ value: 'a', dirty: true });
  expect(form.getSnapshot().dirty).toBe(true);
});

it('keeps every value on failure, also against a load that came meanwhile', async () => {
  const { form, calls, name } = setup();
  const error = new Error('offline');
  name.input('b');
  const result = form.submit();
  form.load({ name: 'stale' });
  calls[0].reject(error);
  expect(await result).toEqual({ status: 'failed', error });
  expect(form.getSnapshot()).toMatchObject({ status: 'failed', submitError: error, dirty: true });
  expect(form.getValues().name).toBe('b');
});

it("takes the server's version of what it sent when onSubmit loads it", async () => {
  const { form, name } = setup({ onSubmit: () => form.load({ name: 'B' }) });
  name.input('b');
  await form.submit();
  expect(name.getSnapshot()).toMatchObject({ value: 'B', dirty: false });
});

it('stays cleared when onSubmit resets it', async () => {
  const { form, name } = setup({ onSubmit: () => form.reset() });
  name.input('b');
  expect((await form.submit()).status).toBe('submitted');
  expect([form.getValues().name, form.getSnapshot().dirty]).toEqual(['a', false]);
});

it('can be submitted again by a listener that sees it fail', async () => {
  const onSubmit = vi.fn().mockRejectedValueOnce(new Error('once'));
  const { form } = setup({ onSubmit });
  let retry;
  form.subscribe(({ status }) => status === 'failed' && (retry = form.submit()));
  expect([(await form.submit()).status, (await retry).status]).toEqual(['failed', 'submitted']);
});

describe('server errors', () => {
  it('are shown at once, and go with the next edit', async () => {
    const errors = { name: ['Taken'], nowhere: ['Try later'] };
    const { form, name } = setup({ onSubmit: () => ({ errors }) });
    name.input('b');
    expect(await form.submit()).toEqual({
      status: 'invalid',
      errors: { name: ['Taken'], '': ['Try later'] },
    });
    expect([name.getSnapshot().shownErrors, form.getSnapshot().dirty]).toEqual([['Taken'], true]);
    name.input('c');
    expect(form.getSnapshot().errors).toEqual({});
  });

  it('do not stand in the way of the next submission', async () => {
    const { form } = setup({ onSubmit: () => {} });
    form.setErrors({ name: ['Wrong name or tag'] });
    expect(form.getSnapshot().valid).toBe(false);
    expect((await form.submit()).status).toBe('submitted');
  });

  it('find a row that has moved, and skip a field that was edited meanwhile', async () => {
    const { form, calls, name } = setup({ initial: { name: 'a', tags: ['x', 'y'] } });
    const result = form.submit();
    form.list('tags').swap(0, 1);
    name.input('b');
    calls[0].resolve({ errors: { 'tags.0': ['No x'], name: ['No a'] } });
    expect((await result).errors).toEqual({ 'tags.1': ['No x'] });
  });
});

describe('ending', () => {
  it.each(['dispose', 'signal', 'view'])(
    'by %s aborts the work and keeps the values',
    async (how) => {
      const [controller, view] = [new AbortController(), createView()];
      const signals = [];
      const run = (name, { signal }) =>
        name === 'a' ? undefined : new Promise(() => signals.push(signal));
      const fields = { name: { check: { run } } };
      const { form, calls, name } = setup({ signal: controller.signal, view, fields });
      const ended = vi.fn();
      form.subscribe(() => {}, ended);
      const result = form.submit();
      await vi.waitFor(() => expect(calls).toHaveLength(1));
      name.input('b');
      ({ dispose: form.dispose, signal: () => controller.abort(), view: () => view.dismiss() })[
        how
      ]();

      expect(await result).toEqual({ status: 'cancelled' });
      expect([calls[0].signal.aborted, signals[0].aborted]).toEqual([true, true]);
      name.input('c');
      expect([form.getValues().name, form.getSnapshot().status]).toEqual(['b', 'disposed']);
      expect([await form.submit(), ended.mock.calls.length]).toEqual([{ status: 'cancelled' }, 1]);
    },
  );

  it('cancels a submission that waits for a check', async () => {
    const { form, calls } = setup({
      fields: { name: { check: { run: () => new Promise(() => {}) } } },
    });
    const result = form.submit();
    form.dispose();
    expect([await result, calls]).toEqual([{ status: 'cancelled' }, []]);
  });

  it('one submission by its signal leaves the form usable', async () => {
    const { form, calls } = setup();
    const controller = new AbortController();
    const result = form.submit({ signal: controller.signal });
    controller.abort();
    expect([await result, calls[0].signal.aborted]).toEqual([{ status: 'cancelled' }, true]);
    form.submit();
    expect(calls).toHaveLength(2);
  });

  it('a view ends a field of its own too, and only when it is dismissed', () => {
    const view = createView();
    const field = createTextField({ view });
    view.appear();
    view.disappear();
    field.input('kept');
    view.dismiss();
    field.input('late');
    expect(field.getSnapshot().value).toBe('kept');
  });
});

it.each([
  ['optional', v.optional(v.pipe(v.string(), v.minLength(5)))],
  ['required', v.pipe(v.string(), v.minLength(5))],
])('leaves an excluded %s field out of the errors and the output', async (_, vat) => {
  const run = vi.fn();
  const form = createForm({
    schema: v.object({ ...schema.entries, vat }),
    fields: { vat: { check: { run } } },
    initial: { name: ' a ', vat: 'x' },
  });
  const include = form.exclude(['vat']);
  expect(await form.submit()).toEqual({ status: 'submitted', output: { name: 'a', tags: [] } });
  include();
  expect([Object.keys(form.getSnapshot().errors), run.mock.calls]).toEqual([['vat'], []]);
});

it.each([
  ['a field', (check) => v.objectAsync({ name: v.pipeAsync(v.string(), check) })],
  ['the form', (check) => v.pipeAsync(v.object({ name: v.string() }), check)],
])('tries a schema again that threw for %s', async (_, around) => {
  let online = false;
  const check = v.checkAsync(async () => online || Promise.reject(new Error('offline')));
  const form = createForm({ schema: around(check), onError() {} });
  expect((await form.submit()).status).toBe('invalid');
  online = true;
  expect((await form.submit()).status).toBe('submitted');
});

it.each([
  [['Refused'], 'failed'],
  ['Refused', 'failed'],
  [[], 'submitted'],
  [null, 'submitted'],
])('ends a submission that returns the errors %j as %s', async (errors, status) => {
  const { form } = setup({ onSubmit: () => ({ errors }) });
  expect((await form.submit()).status).toBe(status);
});
