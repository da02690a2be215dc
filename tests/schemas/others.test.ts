import { createForm, parseForm } from '@keelform/core';
import { type } from 'arktype';
import { Schema } from 'effect';
import { describe, expect, it } from 'vitest';
import * as yup from 'yup';
import { post } from './posting.ts';

const photo = new File(['x'], 'photo.png');
const effectSchema = () =>
  Schema.toStandardSchemaV1(
    Schema.Struct({
      name: Schema.String,
      age: Schema.optional(Schema.Number),
      news: Schema.Boolean,
      born: Schema.Date,
      photo: Schema.optional(Schema.instanceOf(File)),
      days: Schema.Array(Schema.Number),
    }),
  );
const types = {
  name: 'text',
  age: 'number',
  news: 'boolean',
  born: 'date',
  photo: 'file',
  days: 'list',
  'days.*': 'number',
};
const typed = Object.fromEntries(Object.entries(types).map(([path, type]) => [path, { type }]));
const yupSchema = yup.object({
  name: yup.string().defined(),
  age: yup.number(),
  news: yup.boolean().defined(),
  born: yup.date().required(),
  photo: yup.mixed((value) => value instanceof File),
  days: yup.array(yup.number()).defined(),
});

describe.each([
  [
    'ArkType',
    type({
      name: 'string',
      'age?': 'number',
      news: 'boolean',
      born: 'Date',
      'photo?': 'File',
      days: 'number[]',
    }),
  ],
  ['Effect, given types', effectSchema(), typed],
  [
    'Effect with JSON Schema',
    Schema.toStandardJSONSchemaV1(effectSchema()),
    { born: { type: 'date' }, photo: { type: 'file' } },
  ],
  ['Yup, given types', yupSchema, typed],
])('with %s', (_, schema, fields) => {
  const born = new Date(2030, 0, 31);

  it('reads numbers, boxes, dates, files and lists', async () => {
    const entries = [
      ...new URLSearchParams('name=007&age=3&news=on&born=2030-01-31&days=1'),
      ['photo', photo],
    ];
    const { output } = await post(schema, entries, fields);
    expect(output).toEqual({ name: '007', age: 3, news: true, born, photo, days: [1] });
    expect(createForm({ schema, fields }).lookup('photo').type).toBe('file');
  });

  it('reads blanks alike in a form and in a post', async () => {
    const output = { name: '', news: false, born, days: [] };
    const form = createForm({ schema, fields, initial: { born } });
    expect((await form.submit()).output).toEqual(output);
    expect((await post(schema, 'name=&age=&born=2030-01-31&photo=', fields)).output).toEqual(
      output,
    );
  });

  it('guesses at no date', async () => {
    const form = createForm({ schema, fields });
    form.field('born').input('01/02/2030');
    expect(Object.keys((await form.submit()).errors)).toEqual(['born']);
    expect((await post(schema, 'born=01/02/2030', fields)).errors).toEqual({
      born: [expect.stringContaining('either order')],
    });
  });
});

it("reads ArkType's limits", () => {
  const form = createForm({
    schema: type({ age: '18 <= number.integer < 120', mail: 'string.email' }),
  });
  expect(form.lookup('age')).toMatchObject({ required: true, min: 18, max: 119, step: 1 });
  expect(form.lookup('mail').required).toBe(true);
});

describe('a schema that cannot describe itself', () => {
  const schema = { '~standard': { version: 1, vendor: 'own', validate: (value) => ({ value }) } };

  it('takes its types from the initial values, in a form and in a post', async () => {
    const definition = {
      schema,
      initial: { zip: '', age: 1, news: true, rows: [{ day: new Date(0) }], tags: [] },
    };
    const form = createForm(definition);
    form.field('age').input(undefined);
    expect(['zip', 'age', 'rows.3.day', 'other'].map((path) => form.lookup(path).type)).toEqual([
      'text',
      'number',
      'date',
      'unknown',
    ]);
    const { output } = await parseForm(
      definition,
      new URLSearchParams('zip=0150&age=2&rows.0.day=2030-01-31&tags=1&other=3'),
    );
    expect(output).toEqual({
      zip: '0150',
      age: 2,
      news: false,
      rows: [{ day: new Date(2030, 0, 31) }],
      tags: ['1'],
      other: '3',
    });
  });

  it('gives a new row the blanks of its types', () => {
    const fields = { 'rows.*.name': { type: 'text' }, 'rows.*.done': { type: 'boolean' } };
    const form = createForm({ schema, fields });
    form.list('rows').append();
    expect(form.getValues()).toEqual({ rows: [{ name: '', done: false }] });
  });

  it('is awaited when it answers with any thenable', async () => {
    const validate = () => ({ then: (resolve) => resolve({ issues: [{ message: 'No' }] }) });
    const late = { '~standard': { ...schema['~standard'], validate } };
    expect((await createForm({ schema: late }).submit()).errors).toEqual({ '': ['No'] });
    expect((await post(late, '')).errors).toEqual({ '': ['No'] });
  });
});

it('applies a rule to a key that the values lack, where the schema cannot name it', async () => {
  const rows = yup.array(yup.object({ name: yup.string(), vat: yup.string() }));
  const definition = {
    schema: yup.object({ count: yup.number(), twice: yup.number(), rows }),
    fields: {
      count: { type: 'number' },
      twice: { derive: (get) => get('count') * 2 },
      'rows.*.vat': { required: true },
    },
  };
  const form = createForm({ ...definition, initial: { count: 2, rows: [{ name: 'a' }] } });
  const posted = await parseForm(definition, new URLSearchParams('count=2&rows.0.name=a'));
  const errors = { 'rows.0.vat': ['Fill in this field.'] };
  expect([(await form.submit()).errors, posted.errors]).toEqual([errors, errors]);
  expect([form.getValues().twice, posted.values.twice]).toEqual([4, 4]);
});
