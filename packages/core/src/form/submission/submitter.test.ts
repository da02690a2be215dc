import { expect, it } from 'vitest';
import { z } from 'zod';
import { createForm, parseForm } from '../../index.ts';

async function published() {
  const schema = z.object({ status: z.enum(['draft', 'live', 'gone']), title: z.string() });
  const form = createForm({ schema, initial: { status: 'draft' } });
  await form.submit({ submitter: { name: 'status', value: 'live' } });
  return form;
}

it.each([
  ['an edit', (form) => form.field('status').input('gone'), 'gone'],
  ['a load', (form) => form.load({ status: 'live' }), 'live'],
  ['a reset', (form) => form.reset({ status: 'live' }), 'live'],
  ['a load of other fields', (form) => form.load({ title: 'a' }), 'draft'],
])("sends what the field has been given since a button's value: %s", async (_, act, status) => {
  const form = await published();
  act(form);
  expect((await form.submit()).output.status).toBe(status);
});

it.each([
  [z.union([z.literal('all'), z.number()]), '007', 7],
  [z.preprocess((text) => text === 'on', z.boolean()), 'on', true],
  [z.string().optional(), '', undefined],
])("reads a button's value as a post does", async (a, value, expected) => {
  const schema = z.object({ a });
  const sent = await createForm({ schema }).submit({ submitter: { name: 'a', value } });
  const posted = await parseForm({ schema }, [['a', value]]);
  expect([sent.output, posted.output]).toEqual([{ a: expected }, { a: expected }]);
});
