import 'zod/compile';
import { createForm } from '@keelform/core';
import { expect, it } from 'vitest';
import { z } from 'zod';

it('refines the outputs of the fields where zod/compile compiles every schema', () => {
  const schema = z.object({ n: z.string().transform(Number) }).refine(({ n }) => n === 1, 'No');
  const form = createForm({ schema, initial: { n: '2' } });
  expect(form.getSnapshot().errors).toEqual({ '': ['No'] });
  form.field('n').input('1');
  expect(form.getSnapshot().errors).toEqual({});
});

it('waits for a promise that compiled code does not expect', async () => {
  const a = z.string().refine((text) => Promise.resolve(text === 'ok'), 'No');
  const form = createForm({
    schema: z.object({ a: a.catch('ok').optional(), b: a }),
    initial: { a: 'x' },
  });
  expect((await form.submit()).errors).toEqual({ b: ['No'] });
  form.field('b').input('ok');
  expect((await form.submit()).output).toEqual({ a: 'ok', b: 'ok' });
});
