import * as v from 'valibot';
import { expectTypeOf, it } from 'vitest';
import { z } from 'zod';
import { createForm, defineForm, type AnyForm, type Field, type TextField } from '../index.ts';

const schema = v.object({
  age: v.pipe(v.string(), v.transform(Number)),
  born: v.date(),
  address: v.optional(v.object({ city: v.string(), floor: v.nullable(v.number()) })),
  links: v.array(v.object({ title: v.string(), tags: v.array(v.string()) })),
  point: v.tuple([v.number(), v.string()]),
  scores: v.record(v.string(), v.number()),
  pay: v.variant('by', [
    v.object({ by: v.literal('card'), number: v.string() }),
    v.object({ by: v.literal('cash'), change: v.boolean() }),
  ]),
});

it('infers the field at each path', () => {
  const form = createForm({ schema });
  const index: number = 0;
  expectTypeOf(form.field('age')).toEqualTypeOf<TextField>();
  expectTypeOf(form.field('born')).toEqualTypeOf<Field<Date>>();
  expectTypeOf(form.field('address.city')).toEqualTypeOf<TextField>();
  expectTypeOf(form.field('address.floor')).toEqualTypeOf<Field<number | null>>();
  expectTypeOf(form.field(`links.${index}.title`)).toEqualTypeOf<TextField>();
  expectTypeOf(form.field('links.0.tags')).toEqualTypeOf<Field<string[]>>();
  expectTypeOf(form.field('point.0')).toEqualTypeOf<Field<number>>();
  expectTypeOf(form.field('scores.any')).toEqualTypeOf<Field<number>>();
  expectTypeOf(form.field('pay.change')).toEqualTypeOf<Field<boolean>>();
  expectTypeOf(form).toExtend<AnyForm>();
});

it('does not compile a wrong path or value', () => {
  const form = createForm({ schema });
  // @ts-expect-error -- misspelt
  form.field('adress.city');
  // @ts-expect-error -- a date has no fields
  form.field('born.getTime');
  // @ts-expect-error -- past the end of the tuple
  form.field('point.2');
  // @ts-expect-error -- no list
  form.list('age');
  // @ts-expect-error -- the title is text
  form.list('links').append({ title: 1 });
  // @ts-expect-error -- the input is text
  createForm({ schema, initial: { age: 1 } });
  // @ts-expect-error -- misspelt
  defineForm({ schema, fields: { 'links.*.titel': {} } });
  // @ts-expect-error -- a date takes no limit
  defineForm({ schema, fields: { born: { maxLength: 1 } } });
});

it('types the checks and the output', async () => {
  const definition = defineForm({
    schema,
    fields: {
      'links.*.title': { maxLength: 30 },
      born: { check: { run: (born) => void expectTypeOf(born).toEqualTypeOf<Date>() } },
    },
  });
  const form = createForm({
    ...definition,
    onSubmit: (output) => expectTypeOf(output.age).toEqualTypeOf<number>(),
  });
  const result = await form.submit();
  if (result.status === 'submitted') expectTypeOf(result.output.age).toEqualTypeOf<number>();
  expectTypeOf(form.getValues().age).toEqualTypeOf<string>();
});

it('compiles the paths of a recursive schema, at any depth', () => {
  interface Folder {
    name: string;
    children: Folder[];
    link?: Folder | undefined;
  }
  const folder: v.GenericSchema<Folder> = v.object({
    name: v.string(),
    children: v.array(v.lazy(() => folder)),
    link: v.optional(v.lazy(() => folder)),
  });
  const form = createForm({ schema: folder, fields: { 'children.*.name': { maxLength: 9 } } });
  expectTypeOf(form.field('children.0.link.children.1.children.2.name')).toEqualTypeOf<TextField>();
  form.list('children.0.children').append({ name: 'a' });
  // @ts-expect-error -- misspelt, deep down
  form.field('children.0.children.1.nmae');
});

it('reads other Standard Schemas', () => {
  const form = createForm({ schema: z.object({ rows: z.array(z.object({ n: z.number() })) }) });
  expectTypeOf(form.field('rows.0.n')).toEqualTypeOf<Field<number>>();
});

it('does not take an object that resembles its parent for a recursive one', () => {
  const boss = v.object({ name: v.string(), age: v.number() });
  const schema = v.object({ name: v.string(), boss: v.optional(boss) });
  // @ts-expect-error -- misspelt
  defineForm({ schema, fields: { 'boss.nmae': {} } });
  // @ts-expect-error -- misspelt
  createForm({ schema }).exclude(['boss.nmae']);
});

it('types the options of the fields in a record', () => {
  const row = v.object({ title: v.string(), rank: v.number() });
  defineForm({
    schema: v.object({ rows: v.record(v.string(), row), loose: v.looseObject({ a: v.string() }) }),
    fields: {
      'rows.*.title': { maxLength: 3 },
      'rows.*.rank': { check: { run: (rank) => void expectTypeOf(rank).toEqualTypeOf<number>() } },
      'loose.a': { maxLength: 3 },
    },
  });
});

it('takes options by key for a record whose keys are a pick list', () => {
  const schema = v.object({ title: v.record(v.picklist(['en', 'fr']), v.string()) });
  defineForm({ schema, fields: { 'title.en': { maxLength: 3 } } });
  // @ts-expect-error -- not among the keys
  defineForm({ schema, fields: { 'title.de': { maxLength: 3 } } });
});

it('compiles a type that recurs through a list alone', () => {
  const schema = z.object({ data: z.json(), name: z.string() });
  const form = createForm({ schema, fields: { name: { maxLength: 3 } } });
  expectTypeOf(form.field('name')).toEqualTypeOf<TextField>();
});

it('takes options by name for an object that is built at run time', () => {
  const texts: Record<string, v.GenericSchema<string>> = {};
  const anything: v.ObjectEntries = {};
  defineForm({ schema: v.object(texts), fields: { title: { maxLength: 3 } } });
  defineForm({ schema: v.object(anything), fields: { title: { maxLength: 3 } } });
});
