import * as v from 'valibot';
import { expect, it, vi } from 'vitest';
import { createForm } from '../index.ts';

const schema = v.object({ name: v.string(), tags: v.array(v.string()) });
const tick = () => new Promise(setImmediate);

it('can be reset and submitted again by a listener that sees it fail', async () => {
  const onSubmit = vi.fn().mockRejectedValueOnce(new Error('offline'));
  const form = createForm({ schema, onSubmit });
  let again;
  form.subscribe(({ status }) => {
    if (status !== 'failed') return;
    form.reset({ name: 'b' });
    again = form.submit();
  });
  await form.submit();
  expect(await again).toEqual({ status: 'submitted', output: { name: 'b', tags: [] } });
});

it('tells its subscribers of a disposal from inside onSubmit, before it ends them', async () => {
  const form = createForm({ schema, onSubmit: () => form.dispose() });
  const seen = [];
  form.subscribe(
    ({ status }) => seen.push(status),
    () => seen.push('end'),
  );
  await form.submit();
  expect(seen.slice(-2)).toEqual(['disposed', 'end']);
});

it('cancels a submission that a listener starts on seeing the disposal', async () => {
  const form = createForm({ schema });
  let result;
  form.subscribe(() => (result = form.submit()));
  form.dispose();
  expect(await Promise.race([result, tick()])).toEqual({ status: 'cancelled' });
});

it('checks a row that is added while a submission waits', async () => {
  const run = async (tag) => (tag === 'bad' ? 'Refused' : undefined);
  const form = createForm({
    schema,
    initial: { tags: ['a'] },
    fields: { 'tags.*': { check: { run } } },
  });
  const result = form.submit();
  form.list('tags').append('bad');
  expect(await result).toEqual({ status: 'invalid', errors: { 'tags.1': ['Refused'] } });
});

it('commits a composition that begins while a submission waits', async () => {
  const fields = { name: { maxLength: 2 }, tags: { check: { run: async () => {} } } };
  const form = createForm({ schema, fields });
  const result = form.submit();
  form.field('name').startComposition();
  form.field('name').input('abcd');
  expect((await result).output.name).toBe('ab');
});

it('counts as submitted when an error that was set during validation has gone', async () => {
  const form = createForm({ schema, fields: { tags: { check: { run: async () => {} } } } });
  const result = form.submit();
  form.setErrors({ name: ['Taken'] });
  form.field('name').input('b');
  expect((await result).status).toBe('submitted');
});
