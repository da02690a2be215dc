import * as v from 'valibot';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { createField, createTextField, stream } from '../index.ts';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

function slowCheck(debounce) {
  const calls = [];
  const run = (value, { signal }) =>
    new Promise((resolve, reject) => calls.push({ value, signal, resolve, reject }));
  return { calls, check: { debounce, run } };
}

describe('the store', () => {
  it('keeps one snapshot, and calls nobody, until something changes', () => {
    const field = createField({ initial: [new Date(1)] });
    const listener = vi.fn();
    field.subscribe(listener);
    const first = field.getSnapshot();
    field.set([new Date(1)]);
    expect(field.getSnapshot()).toBe(first);
    field.input([]);
    expect(listener.mock.calls).toEqual([[field.getSnapshot()]]);
  });

  it('shows every listener every change in order when one of them writes', () => {
    const field = createField({ initial: 0 });
    const seen = [];
    field.subscribe(({ value }) => value === 1 && field.set(2));
    field.subscribe(({ value }) => seen.push(value));
    field.set(1);
    expect(seen).toEqual([1, 2]);
  });

  it('reports a listener that throws and calls the others', () => {
    const [onError, second] = [vi.fn(), vi.fn()];
    const field = createField({ initial: 0, onError });
    field.subscribe(() => JSON.parse('{'));
    field.subscribe(second);
    field.set(1);
    field.set(2);
    expect([onError.mock.calls.length, second.mock.calls.length]).toEqual([2, 2]);
  });

  it('ends with its signal, stays readable, and completes its stream', () => {
    const controller = new AbortController();
    const field = createField({ initial: 1, signal: controller.signal });
    const seen = [];
    stream(field).subscribe({ next: (s) => seen.push(s.value), complete: () => seen.push('end') });
    controller.abort();
    field.set(2);
    expect([seen, field.getSnapshot().value]).toEqual([[1, 'end'], 1]);
  });

  it('runs no callback and starts no actor on creation', () => {
    const spy = vi.fn();
    createField({ initial: 1, schema: v.custom(spy), check: { run: spy }, inspect: spy });
    expect(spy).not.toHaveBeenCalled();
  });

  it('keeps keystrokes that change no mode out of the interpreter', () => {
    const inspect = vi.fn();
    const field = createTextField({ inspect, check: slowCheck(300).check });
    field.focus();
    field.input('a');
    inspect.mockClear();
    for (const text of ['ab', 'abc', 'abcd']) field.input(text);
    expect(inspect).not.toHaveBeenCalled();
  });
});

describe('errors', () => {
  const schema = v.pipe(v.string(), v.minLength(3, 'Short'));

  it.each([
    ['input', [0, 1, 1, 1]],
    ['blur', [0, 0, 1, 1]],
    ['submit', [0, 0, 0, 1]],
  ])('are shown from %s on', (showErrors, counts) => {
    const field = createTextField({ schema, showErrors });
    const steps = [() => field.focus(), () => field.input('a'), () => field.blur()];
    const shown = [...steps, () => field.validate()].map((step) => {
      step();
      return field.getSnapshot().shownErrors.length;
    });
    expect(shown).toEqual(counts);
    field.input('abc');
    expect(field.getSnapshot().shownErrors).toEqual([]);
    field.reset();
    expect(field.getSnapshot()).toMatchObject({ shownErrors: [], touched: false, dirty: false });
  });

  it('come from the latest answer of an asynchronous schema', async () => {
    const slow = (text) => new Promise((done) => setTimeout(done, 90 / text.length, text !== 'a'));
    const field = createTextField({ schema: v.pipeAsync(v.string(), v.checkAsync(slow, 'No')) });
    field.input('a');
    field.input('ab');
    expect(field.getSnapshot()).toMatchObject({ checking: true, valid: false });
    await vi.runAllTimersAsync();
    expect(field.getSnapshot()).toMatchObject({ checking: false, valid: true });
  });
});

describe('check', () => {
  it('waits for a pause after the last keystroke', () => {
    const { calls, check } = slowCheck(300);
    const field = createTextField({ check });
    field.input('a');
    vi.advanceTimersByTime(200);
    field.input('ab');
    vi.advanceTimersByTime(299);
    expect([calls.length, field.getSnapshot().valid]).toEqual([0, false]);
    vi.advanceTimersByTime(1);
    expect(calls.map(({ value }) => value)).toEqual(['ab']);
  });

  it.each([0, 50])('aborts and ignores an outdated check (debounce %i)', async (debounce) => {
    const { calls, check } = slowCheck(debounce);
    const field = createTextField({ check });
    for (const text of ['1', '10']) {
      field.input(text);
      vi.advanceTimersByTime(50);
      field.blur();
    }
    calls[1].resolve(undefined);
    calls[0].resolve('Taken');
    await vi.runAllTimersAsync();
    expect(calls.map(({ signal }) => signal.aborted)).toEqual([true, false]);
    expect(field.getSnapshot()).toMatchObject({ errors: [], valid: true, checking: false });
  });

  it('does not run while the value has another error', () => {
    const { calls, check } = slowCheck(0);
    const field = createField({ initial: 1, schema: v.pipe(v.number(), v.minValue(0)), check });
    field.input(-1);
    expect([calls.length, field.getSnapshot().checking]).toEqual([0, false]);
  });

  it('runs at once for validate, and only once for one value', async () => {
    const run = vi.fn(async () => 'Taken');
    const field = createTextField({ check: { debounce: 300, run } });
    field.input('a');
    expect([await field.validate(), await field.validate()]).toEqual([false, false]);
    expect(run).toHaveBeenCalledOnce();
    field.input('ab');
    expect(field.getSnapshot().errors).toEqual([]);
  });

  it('does not pass when it fails, and is tried again', async () => {
    const onError = vi.fn();
    const run = vi.fn().mockRejectedValueOnce(new Error('offline'));
    const field = createTextField({ initial: 'a', onError, check: { run } });
    expect(await field.validate()).toBe(false);
    expect(field.getSnapshot().errors).toEqual(['This could not be checked. Try again.']);
    expect(await field.validate()).toBe(true);
    expect(onError).toHaveBeenCalledOnce();
  });

  it.each(['reset', 'dispose'])('is aborted by %s', async (method) => {
    const { calls, check } = slowCheck(0);
    const field = createTextField({ check });
    field.input('a');
    const answer = field.validate();
    field[method]();
    expect([calls[0].signal.aborted, field.getSnapshot().checking]).toEqual([true, false]);
    expect(await answer).toBe(method === 'reset');
  });
});

it.each([0, 50])('follows a check that writes to its own field (debounce %i)', async (debounce) => {
  const field = createTextField({
    schema: v.pipe(v.string(), v.nonEmpty('Required')),
    check: { debounce, run: (text) => field.set(text.trim()) },
  });
  field.subscribe(() => {});
  field.input(' ');
  await vi.runAllTimersAsync();
  expect(field.getSnapshot()).toMatchObject({ value: '', errors: ['Required'], checking: false });
});

it('tries a schema that threw again for validate', async () => {
  let online = false;
  const check = v.checkAsync(async () => online || Promise.reject(new Error('offline')));
  const field = createTextField({ schema: v.pipeAsync(v.string(), check), onError() {} });
  expect(await field.validate()).toBe(false);
  online = true;
  expect(await field.validate()).toBe(true);
});

it("reads a rule's answer as true or false, whatever it returns", () => {
  const rule = {
    id: 'a',
    label: 'An a',
    message: 'Add an a.',
    test: (text) => /a/.exec(text)?.[0],
  };
  const field = createTextField({ rules: [rule] });
  expect(field.getSnapshot()).toMatchObject({ rules: [{ met: false }], errors: ['Add an a.'] });
  field.input('a');
  expect(field.getSnapshot()).toMatchObject({ rules: [{ met: true }], errors: [] });
});

it.each([
  [createTextField, 'text'],
  [createField, 5],
])('refuses an initial value in place of the options', (create, initial) => {
  expect(() => create(initial)).toThrow('The options must be an object');
});
