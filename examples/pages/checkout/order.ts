import { defineForm } from '@keelform/core';
import * as v from 'valibot';

const filled = (message: string) => v.pipe(v.string(), v.trim(), v.nonEmpty(message));

export const order = defineForm({
  schema: v.object({
    email: v.pipe(v.string(), v.email('Enter an address such as you@example.com.')),
    password: v.pipe(v.string(), v.minLength(8, 'Use 8 characters or more.')),
    collect: v.boolean(),
    delivery: v.object({
      street: filled('Enter the street.'),
      town: filled('Enter the town.'),
      day: v.optional(v.date()),
      note: v.string(),
    }),
    card: v.object({
      number: v.pipe(v.string(), v.creditCard('Enter a card number, such as 4242 4242 4242 4242.')),
      code: v.pipe(v.string(), v.regex(/^\d{3,4}$/, 'Enter the 3 or 4 digits.')),
    }),
  }),
  fields: { 'delivery.note': { maxLength: 200 } },
});
