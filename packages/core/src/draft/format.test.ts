import { readFileSync } from 'node:fs';
import * as fc from 'fast-check';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { createForm, createSteps, persistDraft } from '../index.ts';
import { memoryStorage } from './testing.ts';

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8');

// The fixtures and the two tests that read them are a promise to every stored draft: add, never edit.
function openFormat1() {
  const form = createForm({
    schema: v.object({
      title: v.string(),
      note: v.string(),
      quantity: v.number(),
      gift: v.boolean(),
      coupon: v.nullable(v.string()),
      subtitle: v.string(),
      seats: v.optional(v.number(), 1),
      arrival: v.date(),
      departure: v.date(),
      points: v.bigint(),
      ceiling: v.number(),
      weight: v.number(),
      address: v.object({ street: v.string(), city: v.string() }),
      billing: v.nullable(v.object({ city: v.string() })),
      days: v.array(v.picklist(['mon', 'tue'])),
      tags: v.array(v.string()),
      cards: v.array(v.object({ id: v.string(), label: v.string(), code: v.string() })),
    }),
    initial: {
      title: 'Order',
      coupon: 'WELCOME',
      subtitle: 'Old',
      address: { street: '1 Quay' },
      days: ['mon'],
      tags: ['x', 'y', 'z'],
      cards: [
        { id: 'a', label: 'Home', code: '111' },
        { id: 'b', label: 'Office', code: '222' },
      ],
    },
  });
  const storage = memoryStorage(
    new Map([
      ['order', fixture('format-1.json')],
      ['order:kept', fixture('format-1.kept.json')],
    ]),
  );
  const onError = (error) => errors.push(error);
  const errors = [];
  const draft = persistDraft(form, { key: 'order', storage, version: 3, onError });
  return { form, draft, storage, errors };
}

test('opens a draft in format 1', () => {
  const { form, draft, errors } = openFormat1();
  expect(form.getValues()).toEqual({
    title: 'Order',
    note: 'Two lines,\n"quoted" 👩‍🚀',
    quantity: 2.5,
    gift: true,
    coupon: null,
    subtitle: '',
    seats: undefined,
    arrival: new Date('2026-03-01T09:30:00Z'),
    departure: new Date(NaN),
    points: -9007199254740993n,
    ceiling: Infinity,
    weight: '12 kg',
    address: { street: '1 Quay', city: 'Harbour Town' },
    billing: { city: '' },
    days: ['tue'],
    tags: ['z', 'x', 'new'],
    cards: [
      { id: 'b', label: 'Work', code: '222' },
      { id: 'c', label: 'Spare', code: '' },
    ],
  });
  const steps = createSteps(form, [{ id: 'basket' }, { id: 'delivery' }]);
  expect(steps.getSnapshot().current).toBe('delivery');
  expect(draft.getSnapshot()).toMatchObject({
    savedAt: 1767225600000,
    kept: [{ reason: 'conflict', keptAt: 1767225600000, values: { note: 'From another tab' } }],
  });
  expect(errors).toEqual([]);
});

test('writes format 1 as the fixture has it', () => {
  const { form, draft, storage } = openFormat1();
  form.field('cards.1.code').input('333');
  draft.flush();
  expect(JSON.parse(storage.items.get('order'))).toEqual(JSON.parse(fixture('format-1.json')));
});

const row = fc.record({
  text: fc.constantFrom('', 'a', 'b', '"\\', '\ud83d'),
  amount: fc.option(fc.constantFrom(0, 1.5, NaN, -Infinity), { nil: undefined }),
  tags: fc.array(fc.constantFrom('', 'x', 'y'), { maxLength: 3 }),
});
const values = fc.record({
  constructor: fc.string({ maxLength: 2 }),
  day: fc.option(fc.date()),
  big: fc.bigInt(),
  pair: fc.tuple(fc.boolean(), fc.string({ maxLength: 1 })),
  inner: fc.option(row),
  rows: fc.option(fc.array(row, { maxLength: 5 })),
  keyed: fc.uniqueArray(fc.record({ id: fc.nat(5), text: fc.string({ maxLength: 1 }) }), {
    selector: ({ id }) => id,
  }),
});

const schemaIn = (s) => {
  const item = s.object({
    text: s.string(),
    amount: s.optional(s.number()),
    tags: s.array(s.string()),
  });
  return s.object({
    constructor: s.string(),
    day: s.nullable(s.date()),
    big: s.bigint(),
    pair: s.tuple([s.boolean(), s.string()]),
    inner: s.nullable(item),
    rows: s.nullable(s.array(item)),
    keyed: s.array(s.object({ id: s.number(), text: s.string() })),
  });
};
const opaque = { '~standard': { version: 1, vendor: 'test', validate: (value) => ({ value }) } };

test.each([
  ['Valibot', schemaIn(v)],
  ['Zod', schemaIn(z)],
  ['a schema with no structure', opaque],
])('any values come back as they were, with %s', async (_, schema) => {
  await fc.assert(
    fc.property(values, values, (initial, entered) => {
      const errors = [];
      const options = { key: 'k', storage: memoryStorage(), onError: (e) => errors.push(e) };
      const [first, second, third] = [1, 2, 3].map(() => createForm({ schema, initial }));
      const draft = persistDraft(first, options);
      first.setValues(entered);
      draft.dispose();
      for (const form of [second, third]) {
        persistDraft(form, options).dispose();
        expect({ values: Object.entries(form.getValues()).sort() }).toEqual({
          values: Object.entries(first.getValues()).sort(),
        });
      }
      expect(errors).toEqual([]);
    }),
    { seed: 7, numRuns: 200 },
  );
});
