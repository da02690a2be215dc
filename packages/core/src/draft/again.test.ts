import * as v from 'valibot';
import { expect, test } from 'vitest';
import { createForm, persistDraft } from '../index.ts';
import { memoryStorage } from './testing.ts';

// An effect that runs again, as under StrictMode or Activity, gives one form a second draft.
const schema = v.object({ rows: v.array(v.object({ name: v.string(), pin: v.string() })) });

test('a second draft of one form does not repeat a row that has a secret', () => {
  const options = { key: 'rows', storage: memoryStorage() };
  const form = createForm({ schema, fields: { 'rows.*.pin': { secret: true } } });
  const first = persistDraft(form, options);
  form.list('rows').append({ name: 'keel', pin: '1234' });
  first.dispose();
  persistDraft(form, options).dispose();
  expect(form.getValues().rows).toEqual([{ name: 'keel', pin: '1234' }]);
});

test('a second draft of one form still makes the restored edits to what is loaded later', () => {
  const options = { key: 'rows', storage: memoryStorage() };
  const saved = { rows: ['keel', 'mast'].map((name) => ({ name, pin: '0' })) };
  const earlier = createForm({ schema, initial: saved });
  persistDraft(earlier, options);
  earlier.field('rows.1.name').input('boom');
  earlier.dispose();

  const form = createForm({ schema });
  persistDraft(form, options).dispose();
  expect(persistDraft(form, options).getSnapshot().restored).toBe(true);
  form.load(saved);
  expect(form.getValues()).toEqual(earlier.getValues());
  form.dispose();
});
