import { join } from 'node:path';
import * as fc from 'fast-check';
import * as v from 'valibot';
import { beforeAll, describe, expect, test } from 'vitest';
import * as z from 'zod';
import * as today from '../../dist/core/index.js';
import { checkOut } from './checkout.ts';
import { releases } from './releases.ts';

const schemas = {
  Valibot: v.object({
    note: v.pipe(v.string(), v.minLength(3)),
    password: v.string(),
    quantity: v.optional(v.number(), 1),
    gift: v.boolean(),
    coupon: v.nullable(v.string()),
    arrival: v.date(),
    address: v.object({ street: v.string(), city: v.string() }),
    tags: v.array(v.string()),
    cards: v.array(v.object({ id: v.string(), label: v.string() })),
    points: v.optional(v.bigint()),
  }),
  Zod: z.object({
    note: z.string().min(3),
    password: z.string(),
    quantity: z.number().default(1),
    gift: z.boolean(),
    coupon: z.string().nullable(),
    arrival: z.date(),
    address: z.object({ street: z.string(), city: z.string() }),
    tags: z.array(z.string()),
    cards: z.array(z.object({ id: z.string(), label: z.string() })),
    points: z.bigint().optional(),
  }),
};

const initial = {
  coupon: 'WELCOME',
  address: { street: '1 Quay' },
  tags: ['x', 'y', 'z'],
  cards: [
    { id: 'a', label: 'Home' },
    { id: 'b', label: 'Office' },
  ],
};

const text = fc.string({ unit: 'grapheme', maxLength: 8 });
const index = fc.nat(3);
const list = fc.constantFrom('tags', 'cards');
const input = (path, value) => fc.tuple(fc.constant('input'), fc.constant(path), value);
const anyEdit = fc.oneof(
  ...['note', 'address.street', 'address.city'].map((path) => input(path, text)),
  input(
    'quantity',
    fc.option(
      fc.double({ noNaN: true }).filter((n) => n !== 0),
      { nil: undefined },
    ),
  ),
  input('gift', fc.boolean()),
  input('coupon', text),
  input('arrival', fc.date({ noInvalidDate: true })),
  input('points', fc.bigInt()),
  fc.tuple(fc.constant('append'), list, text),
  fc.tuple(fc.constant('type'), list, index, text),
  fc.tuple(fc.constant('remove'), list, index),
  fc.tuple(fc.constant('move'), list, index, index),
);

function edit(form, [kind, path, first, second], serial) {
  if (kind === 'input') return form.field(path).input(first);
  const rows = form.list(path);
  const isTags = path === 'tags';
  if (kind === 'append') return rows.append(isTags ? first : { id: `new ${serial}`, label: first });
  const { length } = form.getValues()[path];
  if (length === 0) return;
  if (kind === 'remove') return rows.remove(first % length);
  if (kind === 'move') return rows.move(first % length, second % length);
  form.field(`${path}.${first % length}${isTags ? '' : '.label'}`).input(second);
}

function memoryStorage() {
  const items = new Map();
  return {
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => items.set(key, value),
    removeItem: (key) => items.delete(key),
  };
}

describe.each(releases)('a draft written by $version', ({ commit }) => {
  const checkout = checkOut(commit);
  let release;
  beforeAll(async () => {
    release = await import(join(checkout.folder, 'packages/core/src/index.ts'));
  });

  describe.each(Object.entries(schemas))('with %s', (_library, schema) => {
    /** One visit to the page, running `core`. */
    function visit(core, storage, options) {
      const errors = [];
      const onError = (error) => errors.push(error);
      const fields = { password: { secret: true } };
      const form = core.createForm({ schema, initial, fields, onError });
      const steps = core.createSteps(form, [
        { id: 'message', fields: ['note'] },
        { id: 'delivery', fields: ['address'] },
      ]);
      const draft = core.persistDraft(form, { key: 'order', storage, ...options });
      return { form, steps, draft, errors };
    }

    test('opens whole, after any edits', async () => {
      const opensWhole = (edits) => {
        const storage = memoryStorage();
        const before = visit(release, storage);
        edits.forEach((each, serial) => edit(before.form, each, serial));
        const values = before.form.getValues();
        const { dirty } = before.form.getSnapshot();
        before.form.dispose();

        const { form, draft, errors } = visit(today, storage);
        expect(form.getValues()).toEqual(values);
        expect(form.getSnapshot().dirty).toBe(dirty);
        expect([...errors, ...draft.getSnapshot().kept]).toEqual([]);
        form.dispose();
      };
      await fc.assert(fc.property(fc.array(anyEdit, { maxLength: 12 }), opensWhole), {
        seed: 1,
        numRuns: 200,
      });
    });

    test('opens at its step, with text that is no number, and with no secret', async () => {
      const storage = memoryStorage();
      const before = visit(release, storage);
      before.form.field('note').input('Two lines,\n"quoted"');
      before.form.field('password').input('a secret');
      before.form.field('quantity').input('12 kg');
      expect(await before.steps.next()).toBe(true);
      before.form.dispose();

      const { form, steps, errors } = visit(today, storage);
      expect(form.getValues()).toMatchObject({
        note: 'Two lines,\n"quoted"',
        quantity: '12 kg',
        password: '',
      });
      expect(steps.getSnapshot().current).toBe('delivery');
      expect(errors).toEqual([]);
    });

    test('still offers the text that another tab lost', async () => {
      const storage = memoryStorage();
      const tabs = ['First tab', 'Second tab'].map((note) => [visit(release, storage), note]);
      for (const [{ form, draft }, note] of tabs) {
        form.field('note').input(note);
        await draft.flush();
      }

      const { form, draft } = visit(today, storage);
      expect(form.getValues().note).toBe('Second tab');
      expect(draft.getSnapshot().kept).toMatchObject([
        { reason: 'conflict', values: { note: 'First tab' } },
      ]);
    });

    test("goes through the application's migrate", () => {
      const storage = memoryStorage();
      const before = visit(release, storage, { version: 1 });
      before.form.field('note').input('Harbour Town');
      before.form.dispose();

      const migrate = ({ note }, from) => ({ address: { city: `${note} ${from}` } });
      const { form, errors } = visit(today, storage, { version: 2, migrate });
      expect(form.getValues().address).toEqual({ street: '1 Quay', city: 'Harbour Town 1' });
      expect(errors).toEqual([]);
    });
  });
});
