import * as v from 'valibot';
import { expectTypeOf, it } from 'vitest';
import { z } from 'zod';
import { autosave, createForm, defineForm } from '../../index.ts';
import type { AnyForm, Field, Scope, TextField } from '../../index.ts';

const address = z.object({ city: z.string(), floor: z.number().optional() });
const schema = z.object({
  business: z.boolean(),
  home: address,
  work: address.optional(),
  items: z.array(z.object({ price: z.number(), parts: z.array(z.object({ size: z.number() })) })),
});

it('types get by path: one row inside it, and every row outside', () => {
  defineForm({
    schema,
    fields: {
      'items.*.price': {
        derive(get) {
          expectTypeOf(get('business')).toEqualTypeOf<boolean>();
          expectTypeOf(get('items.0.price')).toEqualTypeOf<number>();
          expectTypeOf(get('items.*.parts.*.size')).toEqualTypeOf<number[]>();
          return get('items.*.price');
        },
      },
      business: {
        hidden(get) {
          expectTypeOf(get('items.*.parts.*.size')).toEqualTypeOf<number[][]>();
          // @ts-expect-error -- misspelt
          return get('busness');
        },
      },
    },
  });
});

it('types the value of derive, warn, equals and a check', () => {
  defineForm({
    schema,
    fields: {
      // @ts-expect-error -- no number
      'home.floor': { derive: (get) => get('home.city') },
      'home.city': {
        warn: (text, get) => (get('business') ? text.trim() : undefined),
        check: { run: (text, { get }) => text + get('home.city') },
      },
      work: { equals: (a, b) => a.city === b.city },
    },
  });
});

it('gives one type of scope for the same part in any form', () => {
  type Address = z.input<typeof address>;
  const form = createForm({ schema });
  const scopes: Scope<Address>[] = [
    form.scope('home'),
    form.scope('work'),
    createForm({ schema: address }),
  ];
  expectTypeOf(scopes[0]?.field('city')).toEqualTypeOf<TextField | undefined>();
  expectTypeOf(form.scope('items.0').field('price')).toEqualTypeOf<Field<number>>();
  // @ts-expect-error -- no object or list
  form.scope('business');
  // @ts-expect-error -- not below that path
  form.scope('home').field('business');
});

it('takes another schema of the same type, and types what autosave sends', () => {
  const form = createForm({ schema: v.object({ a: v.string() }) });
  form.setSchema(z.object({ a: z.string() }));
  // @ts-expect-error -- another type
  form.setSchema(z.object({ a: z.number() }));
  expectTypeOf(form).toExtend<AnyForm>();
  autosave(form, {
    save(changes, { values }) {
      expectTypeOf(changes.a).toEqualTypeOf<string | undefined>();
      expectTypeOf(values).toEqualTypeOf<{ a: string }>();
    },
  });
});
