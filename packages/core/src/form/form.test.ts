import { type } from 'arktype';
import * as v from 'valibot';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { createForm, defineForm, rules } from '../index.ts';

const text = (message = 'Required') => v.pipe(v.string(), v.nonEmpty(message));
const spied = (spy) => v.pipe(v.string(), v.check(spy));

describe('paths', () => {
  const schema = v.object({
    email: text(),
    address: v.object({ city: text() }),
    links: v.array(v.object({ title: text() })),
  });

  it('names the fields that there are when a path is wrong', () => {
    const form = createForm({ schema });
    expect(() => form.field('adress.city')).toThrow(
      'No field at "adress.city". This form has: address, email, links.',
    );
    expect(() => form.field('address.town')).toThrow('"address" has: city.');
    expect(() => form.field('links.0.title')).toThrow('"links" has no fields.');
    expect(() => form.list('email')).toThrow('"email" is no list');
    expect(() => defineForm({ schema, fields: { 'links.0.title': {} } })).toThrow('has: *.');
    expect(() => defineForm({ schema, fields: { links: { maxLength: 1 } } })).toThrow('no text');
    expect(() => defineForm({ schema, fields: { email: { maxLength: -1 } } })).toThrow('got -1');
  });

  it('describes a path that has no row yet', () => {
    const form = createForm({ schema, fields: { links: { secret: true } } });
    expect(form.has('links.3.title')).toBe(false);
    expect(form.lookup('links.3.title')).toMatchObject({ type: 'text', secret: true });
    expect(form.lookup('links.x')).toBeUndefined();
  });

  it.each([schema, v.record(v.string(), v.any()), v.any()])(
    'reads and writes no prototype',
    (schema) => {
      const hostile = JSON.parse('{"__proto__":{"x":1},"constructor":{"prototype":{"x":1}}}');
      const form = createForm({ schema, initial: hostile });
      form.setValues(hostile);
      form.load(hostile);
      form.setErrors(JSON.parse('{"__proto__.x":["No"],"__proto__":["No"]}'));
      expect(() => form.field('__proto__.x')).toThrow('No field at "__proto__.x"');
      if (form.has('constructor.prototype.y')) form.field('constructor.prototype.y').set(1);
      expect([{}.x, {}.y, form.getValues().x]).toEqual([undefined, undefined, undefined]);
      expect(Object.getPrototypeOf(form.getValues())).toBe(Object.prototype);
    },
  );

  it('refuses values deeper than maxDepth, or over maxSize, and stores none of them', () => {
    const nest = (depth) => (depth ? { a: nest(depth - 1) } : 1);
    const form = createForm({ schema: v.any(), initial: { b: '' } });
    expect(() => form.setValues({ b: 'x', ...nest(33) })).toThrow(/32 levels \(maxDepth\)/);
    expect(() => form.setValues({ c: 1, b: 'x'.repeat(2 ** 20 + 1) })).toThrow('maxSize');
    expect(form.getValues()).toEqual({ b: '' });
    expect(createForm({ schema: v.any(), initial: nest(40), maxDepth: 40 }).getValues()).toEqual(
      nest(40),
    );
  });

  it('follows a recursive schema to any depth', () => {
    const node = v.object({ name: text(), children: v.array(v.lazy(() => node)) });
    const form = createForm({ schema: node, initial: { name: 'root' } });
    form.list('children').append({ name: 'a', children: [{}] });
    expect(form.getSnapshot().errors).toEqual({ 'children.0.children.0.name': ['Required'] });
  });
});

describe('values', () => {
  it('starts from the defaults of the schema, or blank', () => {
    const schema = v.object({
      name: v.string(),
      age: v.number('Enter a number'),
      agreed: v.boolean(),
      tags: v.array(v.string()),
      plan: v.optional(v.string(), 'free'),
      note: v.optional(v.string()),
      born: v.nullable(v.date()),
    });
    const form = createForm({ schema });
    expect(form.getValues()).toStrictEqual({
      name: '',
      age: undefined,
      agreed: false,
      tags: [],
      plan: 'free',
      born: null,
    });
    expect(form.getSnapshot().errors).toEqual({ age: ['Enter a number'] });
    expect(form.field('note').getSnapshot().value).toBe('');
  });

  it('shares no object with the caller', () => {
    const initial = { tags: ['a'] };
    const form = createForm({ schema: v.object({ tags: v.array(v.string()) }), initial });
    initial.tags.push('b');
    form.getValues().tags.push('c');
    expect(form.getValues()).toEqual({ tags: ['a'] });
  });

  it.each([
    ['required', v.string()],
    ['optional', v.optional(v.pipe(v.string(), v.email()))],
    ['nullable', v.nullable(v.pipe(v.string(), v.email()))],
  ])('is as it was after typing and deleting in a %s field', (_, email) => {
    const form = createForm({ schema: v.object({ email }) });
    const before = form.getValues();
    form.field('email').input('a');
    expect(form.getSnapshot().dirty).toBe(true);
    form.field('email').input('');
    expect(form.getSnapshot()).toMatchObject({ dirty: false, valid: true });
    expect(form.getValues()).toStrictEqual(before);
  });

  it('makes an optional object when the user types into it, and drops it when they empty it', () => {
    const schema = v.object({ address: v.optional(v.object({ city: text(), zip: text() })) });
    const form = createForm({ schema, fields: { 'address.zip': { rules: [rules.digit()] } } });
    expect(form.field('address.zip').getSnapshot().valid).toBe(true);
    form.field('address.city').input('Oslo');
    expect(form.getValues()).toEqual({ address: { city: 'Oslo', zip: '' } });
    expect(form.getSnapshot().errors['address.zip']).toHaveLength(2);
    form.field('address.city').input('');
    expect(form.getValues()).toEqual({});
    expect(form.getSnapshot()).toMatchObject({ valid: true, dirty: false });
  });

  it('keeps the text of a variant that was left, and judges only the chosen one', () => {
    const schema = v.variant('by', [
      v.object({ by: v.literal('card'), number: text('Card?') }),
      v.object({ by: v.literal('bank'), iban: text('IBAN?') }),
    ]);
    const fields = { number: { rules: [rules.minLength(4)] } };
    const form = createForm({ schema, fields, initial: { by: 'card', number: '12' } });
    form.field('by').input('bank');
    expect(form.getSnapshot().errors).toEqual({ iban: ['IBAN?'] });
    form.field('by').input('card');
    expect(form.field('number').getSnapshot()).toMatchObject({ value: '12', valid: false });
    expect(form.getSnapshot().dirty).toBe(false);
  });

  it('offers a list both as one field and row by row', () => {
    const form = createForm({ schema: v.object({ tags: v.array(text()) }) });
    const tags = form.field('tags');
    tags.input(['a', 'b']);
    form.field('tags.1').input('c');
    expect(tags.getSnapshot()).toMatchObject({ value: ['a', 'c'], dirty: true });
  });

  it('loads new values without overwriting what the user has edited', () => {
    const row = v.object({ title: v.string(), url: v.string() });
    const schema = v.object({ a: v.string(), b: v.string(), rows: v.array(row) });
    const form = createForm({ schema, initial: { a: '1', b: '1', rows: [{ title: '1' }] } });
    form.field('a').input('mine');
    form.field('rows.0.title').input('mine');
    const server = {
      a: '2',
      b: '2',
      rows: [
        { title: '2', url: '2' },
        { title: '3', url: '3' },
      ],
    };
    form.load(server);
    expect(form.getValues()).toEqual({
      a: 'mine',
      b: '2',
      rows: [{ title: 'mine', url: '2' }, server.rows[1]],
    });
    expect(['a', 'b'].map((path) => form.field(path).getSnapshot().dirty)).toEqual([true, false]);
    form.list('rows').swap(0, 1);
    form.load({ rows: [] });
    expect(form.getValues().rows).toHaveLength(2);
    form.reset();
    expect(form.getValues()).toEqual({ ...server, rows: [] });
  });

  it('tells of value changes through onChange, and leaves the snapshot alone', () => {
    const form = createForm({ schema: v.object({ a: v.string() }) });
    const [onChange, onSnapshot] = [vi.fn(), vi.fn()];
    form.onChange(onChange);
    form.subscribe(onSnapshot);
    for (const typed of ['a', 'ab', 'abc']) form.field('a').input(typed);
    form.field('a').blur();
    expect([onChange.mock.calls.length, onSnapshot.mock.calls.length]).toEqual([3, 1]);
  });

  it('shows a listener the whole of a change', () => {
    const form = createForm({ schema: v.object({ a: text(), b: text() }) });
    const b = form.field('b');
    b.getSnapshot();
    const seen = [];
    form.field('a').subscribe(() => seen.push(b.getSnapshot().value, form.getSnapshot().valid));
    form.setValues({ a: '1', b: '2' });
    expect(seen).toEqual(['2', true]);
  });
});

describe('validation', () => {
  it('runs only the validator of the edited field and the checks that name it', () => {
    const [a, b, c, ab, bc] = Array.from({ length: 5 }, () => vi.fn(() => true));
    const schema = v.pipe(
      v.object({ a: spied(a), b: spied(b), c: spied(c), n: v.number() }),
      v.partialCheck([['a'], ['b']], ab),
      v.forward(v.partialCheck([['b'], ['c']], bc), ['c']),
      v.transform((values) => values),
    );
    const form = createForm({ schema });
    expect(a).not.toHaveBeenCalled();
    form.getSnapshot();
    form.field('a').input('x');
    expect([a, b, c, ab, bc].map((spy) => spy.mock.calls.length)).toEqual([2, 1, 1, 2, 1]);
  });

  it('runs each validator once to mount 1,300 fields, and once more to submit', async () => {
    const spy = vi.fn(() => true);
    const names = Array.from({ length: 1300 }, (_, index) => `f${index}`);
    const form = createForm({ schema: v.object(v.entriesFromList(names, spied(spy))) });
    const listener = vi.fn();
    for (const name of names) form.field(name).subscribe(listener);
    expect(spy).toHaveBeenCalledTimes(1300);
    await form.submit();
    expect([spy.mock.calls.length, listener.mock.calls.length]).toEqual([2600, 0]);
  });

  it.each([
    [v.maxLength, 5],
    [v.maxGraphemes, 9],
    [v.maxCodePoints, 7],
    [v.maxBytes, -1],
  ])('takes the counter from the schema, and leaves the verdict to it', (max, remaining) => {
    const form = createForm({ schema: v.object({ a: v.pipe(v.string(), max(10, 'Long')) }) });
    form.field('a').input('👩‍👧');
    expect(form.field('a').getSnapshot().remaining).toBe(remaining);
    form.field('a').input('x'.repeat(11));
    expect(form.field('a').getSnapshot()).toMatchObject({ length: 11, errors: ['Long'] });
  });

  it('applies rules to fields that nobody has asked for, in new rows too', () => {
    const schema = v.object({ pins: v.array(v.string()) });
    const form = createForm({ schema, fields: { 'pins.*': { rules: [rules.digit()] } } });
    form.list('pins').replace(['1', 'x']);
    expect(Object.keys(form.getSnapshot().errors)).toEqual(['pins.1']);
  });

  it('keeps a secret out of the errors, in all rows, once one field is marked', () => {
    const schema = v.object({ pins: v.array(v.pipe(v.string(), v.digits())) });
    const form = createForm({ schema, initial: { pins: ['hunter', 'hunter'] } });
    expect(JSON.stringify(form.getSnapshot())).toContain('hunter');
    form.field('pins.0').markSecret();
    form.list('pins').append('hunter');
    expect(Object.keys(form.getSnapshot().errors)).toHaveLength(3);
    expect(JSON.stringify(form.getSnapshot())).not.toContain('hunter');
  });

  it('reports a validator that throws, and does not pass the value', () => {
    const onError = vi.fn();
    const form = createForm({ schema: v.object({ a: spied(JSON.parse) }), onError });
    expect([form.getSnapshot().valid, onError.mock.calls.length]).toEqual([false, 1]);
    form.field('a').input('1');
    expect(form.getSnapshot().valid).toBe(true);
  });

  it('validates a part of the form on request', async () => {
    const check = { debounce: 1e6, run: async () => 'Taken' };
    const schema = v.object({ a: v.string(), b: text(), c: text() });
    const form = createForm({ schema, fields: { a: { check } }, initial: { c: 'c' } });
    expect([await form.validate(['c']), await form.validate(['a'])]).toEqual([true, false]);
    expect(form.field('a').getSnapshot().shownErrors).toEqual(['Taken']);
    expect(form.field('b').getSnapshot().shownErrors).toEqual([]);
  });
});

describe.each([
  [
    'Zod',
    z.object({
      name: z.string().min(2),
      age: z.number().optional(),
      born: z.date().nullable(),
      links: z.array(z.object({ url: z.string().min(1) })),
    }),
  ],
  [
    'ArkType',
    type({
      name: 'string >= 2',
      'age?': 'number',
      born: 'Date | null',
      links: type({ url: 'string > 0' }).array(),
    }),
  ],
])('with %s', (_, schema) => {
  it('knows the paths and their types', () => {
    const form = createForm({ schema });
    expect(form.getValues()).toEqual({ name: '', born: null, links: [] });
    expect(['age', 'born', 'links.0.url'].map((path) => form.lookup(path).type)).toEqual([
      'number',
      'date',
      'text',
    ]);
    expect(() => form.field('nmae')).toThrow('has: age, born, links, name.');
  });

  it('puts each error on its field, moves it with its row, and submits', async () => {
    const form = createForm({ schema, initial: { links: [{ url: '' }, { url: 'x' }] } });
    form.list('links').swap(0, 1);
    expect(Object.keys(form.getSnapshot().errors).sort()).toEqual(['links.1.url', 'name']);
    form.field('name').input('ab');
    form.list('links').remove(1);
    expect(await form.submit()).toEqual({
      status: 'submitted',
      output: { name: 'ab', born: null, links: [{ url: 'x' }] },
    });
  });
});

it('waits for an asynchronous Zod schema', async () => {
  const schema = z.object({ a: z.string().refine(async (a) => a === 'ok', 'No') });
  const form = createForm({ schema });
  form.field('a').input('bad');
  expect(form.field('a').getSnapshot().checking).toBe(true);
  expect(await form.submit()).toEqual({ status: 'invalid', errors: { a: ['No'] } });
});
