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

describe('a cleared number with a default', () => {
  it.each([
    ['Valibot', v.object({ count: v.optional(v.number(), 1), sum: v.optional(v.number()) })],
    ['Zod', z.object({ count: z.number().default(1), sum: z.number().optional() })],
  ])('is its default to a rule, as it is on the server (%s)', async (_, schema) => {
    const definition = { schema, fields: { sum: { derive: (get) => get('count') * 5 } } };
    const form = createForm({ ...definition, initial: { count: 3 } });
    form.field('count').input(undefined);
    expect(form.getValues().count).toBeUndefined();
    expect((await form.submit()).output).toEqual({ count: 1, sum: 5 });
    expect((await post(definition, 'count=')).output).toEqual({ count: 1, sum: 5 });
  });

  it('has no default while its object is not there', () => {
    const form = createForm({
      schema: z.object({
        box: z.object({ count: z.number().default(1) }).optional(),
        sum: z.number().optional(),
      }),
      fields: { sum: { derive: (get) => get('box.count') } },
    });
    expect(form.getValues().sum).toBeUndefined();
  });
});

describe.each([
  [
    'Valibot',
    v.object({
      ship: v.variant('by', [
        v.object({ by: v.literal('post'), fee: v.optional(v.number(), 4), tip: v.number() }),
        v.object({ by: v.literal('foot'), fee: v.optional(v.number()) }),
      ]),
      total: v.number(),
    }),
  ],
  [
    'Zod',
    z.object({
      ship: z.discriminatedUnion('by', [
        z.object({ by: z.literal('post'), fee: z.number().default(4), tip: z.number() }),
        z.object({ by: z.literal('foot'), fee: z.number().optional() }),
      ]),
      total: z.number(),
    }),
  ],
])('a rule that reads a variant of %s', (_, schema) => {
  it('sees only the alternative that is chosen, as the server does', async () => {
    const derive = (get) => (get('ship.fee') ?? 0) + (get('ship.tip') ?? 0);
    const definition = { schema, fields: { total: { derive } } };
    const form = createForm({ ...definition, initial: { ship: { by: 'post', tip: 2 } } });
    form.field('ship.fee').input(undefined);
    expect(form.getValues().total).toBe(6);
    form.field('ship.by').input('foot');
    const output = { ship: { by: 'foot' }, total: 0 };
    expect((await form.submit()).output).toEqual(output);
    expect((await post(definition, 'ship.by=foot&ship.fee=')).output).toEqual(output);
    form.field('ship.by').input('post');
    expect(form.getValues().total).toBe(6);
  });
});

it('runs a rule again when the tag of a nested variant changes', () => {
  const by = v.literal('post');
  const byPost = v.variant('speed', [
    v.object({ by, speed: v.literal('fast'), fee: v.number() }),
    v.object({ by, speed: v.literal('slow') }),
  ]);
  const form = createForm({
    schema: v.object({ ship: v.variant('by', [byPost]), total: v.optional(v.number()) }),
    fields: { total: { derive: (get) => get('ship.fee') } },
    initial: { ship: { by: 'post', speed: 'fast', fee: 3 } },
  });
  const totals = ['slow', 'fast'].map((speed) => {
    form.field('ship.speed').input(speed);
    return form.getValues().total;
  });
  expect(totals).toEqual([undefined, 3]);
});

describe('a form with rules that answers a post', () => {
  const definition = {
    schema: z.object({
      name: z.string().min(2),
      email: z.string().optional(),
      plan: z.string().default('free'),
      vat: z.string().optional(),
      letters: z.number(),
    }),
    fields: {
      email: { disabled: true },
      plan: { disabled: true },
      vat: { hidden: true },
      letters: { derive: (get) => get('name').length },
    },
  };
  const initial = { name: 'a', email: 'a@example.com', plan: 'team', vat: 'NO1' };
  const answer = async (query) =>
    createForm({ ...definition, initial, posted: await post(definition, query) });

  it.each(['a', 'Ada'])('keeps the saved values of fields that post nothing', async (name) => {
    const form = await answer(`name=${name}`);
    expect(form.getValues()).toEqual({ ...initial, name, letters: name.length });
  });

  it('keeps the text of a hidden field that was posted', async () => {
    expect((await answer('name=a&vat=SE2')).getChanges()).toEqual({ vat: 'SE2' });
  });

  it('shows the errors, and takes no derived value for an edit', async () => {
    const form = await answer('name=a');
    expect(form.getSnapshot().dirty).toBe(false);
    expect(form.field('name').getSnapshot().shownErrors).not.toEqual([]);
  });
});
