import { type } from 'arktype';
import * as v from 'valibot';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { createForm, parseForm } from '../index.ts';

const formOf = (a) => createForm({ schema: z.object({ a }) });

it.each([
  ['two patterns', z.string().regex(/[a-z]/).regex(/\d/), ''],
  ['an intersection', z.string().and(z.custom(() => true)), ''],
  ['a union with undefined', z.union([z.string(), z.undefined()]), undefined],
  ['literals with null', z.literal(['a', null]), null],
  ['a nullable default', z.string().default('x').nullable(), 'x'],
])('reads a Zod string with %s as text', (_, schema, blank) => {
  const form = formOf(schema);
  expect([form.lookup('a').type, form.getValues().a]).toEqual(['text', blank]);
});

it('reads a Valibot string in an intersection as text', () => {
  const schema = v.object({ a: v.intersect([v.string(), v.custom(() => true)]) });
  expect(createForm({ schema }).lookup('a').type).toBe('text');
});

it('reads a file of several media types as a file', () => {
  expect(formOf(z.file().mime(['image/png', 'image/gif'])).lookup('a').type).toBe('file');
});

it.each([
  [z.date().default(new Date(0)), new Date(0)],
  [z.date().catch(new Date(0)), new Date(0)],
  [z.set(z.string()).default(new Set(['a'])), new Set(['a'])],
])('starts from a Zod default that JSON cannot hold', (schema, value) => {
  expect(formOf(schema).getValues().a).toEqual(value);
});

it("calls a Zod default's function for each row", () => {
  let id = 0;
  const form = formOf(z.array(z.object({ id: z.number().default(() => id++) })));
  form.list('a').replace([{}, {}]);
  const [first, second] = form.getValues().a;
  expect(second.id).toBeGreaterThan(first.id);
});

it('is clean again when a text whose default is null is emptied', async () => {
  const form = formOf(z.string().nullable().default(null));
  form.field('a').input('x');
  form.field('a').input('');
  expect(form.getSnapshot().dirty).toBe(false);
  expect((await form.submit()).output).toEqual({ a: null });
});

it('has a field for each key that a record requires', () => {
  const schema = z.object({ a: z.record(z.enum(['en', 'fr']), z.string()) });
  const form = createForm({ schema, fields: { 'a.en': { maxLength: 2 } } });
  expect(form.getValues()).toEqual({ a: { en: '', fr: '' } });
});

describe.each([
  ['a pick list', v.record(v.picklist(['en', 'fr']), v.string())],
  ['any text', v.record(v.string(), v.string())],
])('a record whose keys are %s', (_, title) => {
  const schema = v.object({ title });

  it('takes options for one key, in a form and on the server', async () => {
    const definition = { schema, fields: { 'title.en': { maxLength: 2 } } };
    const form = createForm(definition);
    form.field('title.en').input('keel');
    form.field('title.fr').input('quille');
    expect(form.getValues()).toEqual({ title: { en: 'ke', fr: 'quille' } });
    const post = new URLSearchParams('title.en=keel&title.fr=quille');
    expect((await parseForm(definition, post)).errors).toEqual({
      'title.en': ['Use at most 2 characters.'],
    });
  });

  it('keeps one key secret, and not the others', async () => {
    const definition = { schema, fields: { 'title.en': { secret: true } } };
    const post = new URLSearchParams('title.en=keel&title.fr=quille');
    expect((await parseForm(definition, post)).values).toEqual({ title: { fr: 'quille' } });
  });

  it.each([
    ['title.*', 'title.en'],
    ['title.en', 'title.*'],
  ])('refuses options for both %s and %s', (first, second) => {
    expect(() => createForm({ schema, fields: { [first]: {}, [second]: {} } })).toThrow(
      `"${second}": a record takes options by key or for *, not both.`,
    );
  });
});

it('takes any path below an ArkType list of anything', () => {
  const form = createForm({ schema: type({ list: 'unknown[]' }) });
  expect(form.lookup('list.0.a')?.type).toBe('unknown');
});
