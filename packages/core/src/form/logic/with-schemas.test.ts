import * as v from 'valibot';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { createForm, parseForm } from '../../index.ts';

const post = (definition, query) => parseForm(definition, new URLSearchParams(query));

describe.each([
  [
    'Valibot',
    v.pipe(
      v.object({
        business: v.boolean(),
        vat: v.pipe(v.string(), v.minLength(5, 'Short')),
        a: v.string(),
        b: v.pipe(v.string(), v.trim()),
      }),
      v.forward(
        v.check(({ a, b }) => a === b, 'Differ'),
        ['b'],
      ),
    ),
  ],
  [
    'Zod',
    z
      .object({
        business: z.boolean(),
        vat: z.string().min(5, 'Short'),
        a: z.string(),
        b: z.string().trim(),
      })
      .refine(({ a, b }) => a === b, { error: 'Differ', path: ['b'] }),
  ],
])('with %s', (_, schema) => {
  describe.each(['hidden', 'disabled'])('a field that is %s', (rule) => {
    const definition = { schema, fields: { vat: { [rule]: (get) => !get('business') } } };

    it('is neither judged nor sent, and has its text when it returns', async () => {
      const form = createForm({ ...definition, initial: { business: true, b: ' ' } });
      const vat = form.field('vat');
      vat.input('12');
      form.field('business').input(false);
      vat.input('ignored');
      expect(vat.getSnapshot()).toMatchObject({ [rule]: true, valid: true, errors: [] });
      expect((await form.submit()).output).toStrictEqual({ business: false, a: '', b: '' });
      form.field('business').input(true);
      expect(vat.getSnapshot()).toMatchObject({ [rule]: false, value: '12', errors: ['Short'] });
    });

    it('is dropped from a post', async () => {
      const { output } = await post(definition, 'vat=1234567&b=+');
      expect(output).toStrictEqual({ business: false, a: '', b: '' });
    });

    it('does not keep the refinements above it from running', async () => {
      const form = createForm({ ...definition, initial: { a: 'x' } });
      expect(form.getSnapshot().errors).toEqual({ b: ['Differ'] });
      expect((await post(definition, 'a=x')).errors).toEqual({ b: ['Differ'] });
    });
  });
});

it('knows from the schema which fields are required', () => {
  const entries = {
    any: v.string(),
    name: v.pipe(v.string(), v.nonEmpty()),
    email: v.pipe(v.string(), v.email()),
    age: v.number(),
    size: v.optional(v.number()),
    news: v.boolean(),
    terms: v.literal(true),
  };
  const form = createForm({ schema: v.object(entries) });
  const required = Object.keys(entries).filter((key) => form.field(key).getSnapshot().required);
  expect(required).toEqual(['name', 'email', 'age', 'terms']);
});
