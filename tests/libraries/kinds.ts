import * as v from 'valibot';

/** The options of each select. An id differs from its label, so a label sent in its place shows. */
export const countries = [
  { id: 'US', label: 'United States' },
  { id: 'NO', label: 'Norway' },
  { id: 'JP', label: 'Japan' },
];

export const labelOf = (id) => countries.find((country) => country.id === id)?.label;

const country = v.picklist(countries.map(({ id }) => id));

/**
 * For each kind of control: the schema of its field, the value that the field starts with, the one
 * that the user enters, the one that is loaded, one that the schema refuses, and what a value shows.
 */
export const kinds = {
  text: {
    schema: v.pipe(v.string(), v.nonEmpty()),
    initial: 'Ada',
    entered: 'Grace',
    loaded: 'Hedy',
    invalid: '',
    display: (text) => text,
  },
  number: {
    schema: v.number(),
    initial: 1234,
    entered: 56,
    loaded: 789,
    invalid: undefined,
    display: String,
  },
  select: {
    schema: country,
    initial: 'US',
    entered: 'NO',
    loaded: 'JP',
    invalid: undefined,
    display: labelOf,
  },
  multiple: {
    schema: v.pipe(v.array(country), v.minLength(1)),
    initial: ['US'],
    entered: ['US', 'NO'],
    loaded: ['NO', 'JP'],
    invalid: [],
    display: (ids) => ids.map(labelOf).join(', '),
  },
  checkbox: {
    schema: v.boolean(),
    initial: true,
    entered: false,
    loaded: false,
    invalid: false,
    strictSchema: v.pipe(v.boolean(), v.value(true)),
    display: (checked) => checked,
  },
  date: {
    schema: v.date(),
    initial: new Date(2030, 0, 15),
    entered: new Date(2030, 0, 20),
    loaded: new Date(2031, 5, 9),
    invalid: undefined,
    display: (date) =>
      date.toLocaleDateString('en-US', { year: 'numeric', month: '2-digit', day: '2-digit' }),
  },
};
