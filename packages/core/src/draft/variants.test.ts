import * as v from 'valibot';
import { expect, test } from 'vitest';
import { createForm, persistDraft } from '../index.ts';
import { memoryStorage } from './testing.ts';

test('a default that was cleared in another alternative stays cleared', () => {
  const pay = v.variant('by', [
    v.object({ by: v.literal('card') }),
    v.object({ by: v.literal('bank'), country: v.optional(v.string(), 'NO') }),
  ]);
  const definition = { schema: v.object({ pay }), initial: { pay: { by: 'card' } } };
  const options = { key: 'pay', storage: memoryStorage() };
  const earlier = createForm(definition);
  persistDraft(earlier, options);
  earlier.field('pay.by').input('bank');
  earlier.field('pay.country').input('');
  earlier.dispose();

  const form = createForm(definition);
  persistDraft(form, options);
  expect(form.getValues()).toEqual({ pay: { by: 'bank', country: '' } });
});
