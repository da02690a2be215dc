import * as v from 'valibot';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createForm, createRefresh, createTextField, withLatestCallbacks } from '../index.ts';

const schema = v.object({ check: v.string(), rows: v.array(v.string()) });

test('a form calls the latest onSubmit, transform and check', async () => {
  const calls = [];
  const optionsOf = (name) => ({
    schema,
    initial: { rows: [''] },
    fields: {
      check: { check: { run: () => void calls.push(`check ${name}`) } },
      'rows.*': { transform: () => name },
    },
    onSubmit: (output) => calls.push(`submit ${name} ${output.rows}`),
  });
  let options = optionsOf('old');
  const form = createForm(withLatestCallbacks(() => options));
  options = optionsOf('new');
  form.field('rows.0').input('a');
  await form.submit();
  expect(calls).toEqual(['check new', 'submit new new']);
});

test('a callback may start as undefined, and be taken away again', () => {
  let transform;
  const field = createTextField(withLatestCallbacks(() => ({ transform })));
  expect(field.input('a').value).toBe('a');
  transform = (text) => text.toUpperCase();
  expect(field.input('ab').value).toBe('AB');
  transform = undefined;
  expect(field.input('ABc').value).toBe('ABc');
});

test('an error is still reported once onError has been taken away', () => {
  const reportError = vi.fn();
  vi.stubGlobal('reportError', reportError);
  onTestFinished(() => vi.unstubAllGlobals());
  let options = { onError() {} };
  const field = createTextField(withLatestCallbacks(() => options));
  options = {};
  const error = new Error('Broken');
  field.subscribe(() => {
    throw error;
  });
  field.input('a');
  expect(reportError.mock.calls).toEqual([[error]]);
});

test('leaves values and schemas alone, even those that are functions', () => {
  const options = { schema() {}, initial: { onDuty() {} } };
  const copy = withLatestCallbacks(() => options);
  expect(copy.schema).toBe(options.schema);
  expect(copy.initial).toBe(options.initial);
});

test('wrong options are still refused', () => {
  const latest = (options) => withLatestCallbacks(() => options);
  expect(() => createForm(latest({ schema, onSubmit: 1 }))).toThrow('onSubmit must be a function');
  expect(() => createForm(latest(undefined))).toThrow('must be an object with a schema');
  expect(() => createRefresh(latest({ onRefresh: undefined }))).toThrow('onRefresh must be');
  expect(() => createTextField(latest({ check: { run: undefined } }))).toThrow('check.run must');
});
