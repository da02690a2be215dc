import { defineForm } from '@keelform/core';
import * as v from 'valibot';

const item = v.object({
  name: v.pipe(v.string(), v.trim(), v.nonEmpty('Name the item.')),
  price: v.pipe(v.number('Enter a price.'), v.minValue(0, 'Enter 0 or more.')),
  count: v.pipe(v.number('Enter a count.'), v.integer('Enter a whole number.')),
  sum: v.optional(v.number()),
});

const toCents = (amount: number): number => Math.round(amount * 100) / 100;

export const invoice = defineForm({
  schema: v.object({
    email: v.pipe(v.string(), v.email('Enter an email address.')),
    business: v.boolean(),
    vat: v.optional(
      v.pipe(v.string(), v.regex(/^[A-Z]{2}\w{2,13}$/, 'Write it as NL123456789B01.')),
    ),
    items: v.pipe(v.array(item), v.nonEmpty('Add an item.')),
    total: v.number(),
  }),
  fields: {
    email: {
      warn: (text) => (text.endsWith('@gmial.com') ? 'Did you mean gmail.com?' : undefined),
    },
    vat: { hidden: (get) => !get('business'), required: true },
    'items.*.sum': { derive: (get) => toCents(get('items.*.price') * get('items.*.count')) },
    total: {
      derive: (get) => toCents(get('items.*.sum').reduce<number>((all, sum = 0) => all + sum, 0)),
    },
  },
});

export type Invoice = v.InferInput<typeof invoice.schema>;
