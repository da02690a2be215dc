import { defineForm, representable } from '@keelform/core';
import * as v from 'valibot';

const title = v.pipe(v.string(), v.minLength(2, 'Too short'));

export const note = defineForm({ schema: v.object({ title }) });

export const links = defineForm({ schema: v.object({ links: v.array(v.object({ title })) }) });

export const trip = defineForm({
  schema: v.object({ country: v.picklist(['US', 'NO']), lock: v.optional(v.string(), '') }),
  fields: {
    country: {
      disabled: (get) => get('lock') === 'disabled',
      readOnly: (get) => get('lock') === 'readOnly',
    },
  },
});

/** What the component on `Picker` takes and reports, where the field holds the id. */
export interface Country {
  id: string;
  label: string;
}

export const norway: Country = { id: 'NO', label: 'Norway' };

export const asCountry = {
  empty: null,
  toComponent: (id: string): Country => (id === 'NO' ? norway : { id, label: 'United States' }),
  fromComponent: ({ id }: Country): string => id,
};

export const address = v.object({ street: v.string(), zip: v.string() });

export type Address = v.InferInput<typeof address>;

/** All the options of the form on `Page`. */
export const profile = {
  ...defineForm({
    schema: v.object({
      name: v.string(),
      password: v.string(),
      bio: v.string(),
      news: v.boolean(),
      plan: v.picklist(['free', 'team', 'pro']),
      theme: v.picklist(['light', 'dark']),
    }),
    fields: {
      name: { maxLength: 8 },
      password: { secret: true, readOnly: (get) => get('plan') !== 'free' },
      bio: { required: (get) => get('plan') !== 'free' },
    },
  }),
  initial: {
    name: 'Keel',
    password: 'hunter2',
    bio: 'Boats',
    news: true,
    plan: 'team',
    theme: 'light',
  } as const,
};

/** The widget on `Page`. Making it on a server would throw. */
export const badge = representable({
  make({ container, host }) {
    const element = container.appendChild(document.createElement('mark'));
    host(element);
    return element;
  },
  dismantle: (element) => element.remove(),
});
