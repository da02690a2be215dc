import { type } from 'arktype';
import * as v from 'valibot';
import { describe, expect, it, vi } from 'vitest';
import { accessForm, createForm } from '../index.ts';

describe('an optional object', () => {
  const address = v.object({ city: v.string(), zip: v.string(), to: v.optional(v.string(), 'NZ') });
  const setup = () => {
    const form = createForm({ schema: v.object({ address: v.optional(address) }) });
    form.field('address.city').input('a');
    return { form, city: form.field('address.city') };
  };

  it.each([
    ['emptied', (field) => field.input('')],
    ['reset', (field) => field.reset()],
  ])('goes, with its defaults, when the field that made it is %s', (_, undo) => {
    const { form, city } = setup();
    undo(city);
    expect(form.getValues()).toEqual({});
    expect(form.getSnapshot()).toMatchObject({ valid: true, dirty: false });
  });

  it.each([
    ['given at first', (schema) => createForm({ schema, initial: { address: { city: 'a' } } })],
    [
      'loaded',
      (schema, form = createForm({ schema })) => (form.load({ address: { city: 'a' } }), form),
    ],
    [
      'written by an add-on, as a draft is',
      (schema, form = createForm({ schema })) => (
        accessForm(form).write({ address: { city: 'a' } }),
        form
      ),
    ],
  ])('goes when it is emptied, as in a post, if it was %s', (_, make) => {
    const form = make(v.object({ address: v.optional(address) }));
    form.field('address.city').input('');
    expect(form.getValues()).toEqual({});
  });

  it('stays when it is emptied, if the program added it blank', () => {
    const form = createForm({ schema: v.object({ address: v.optional(address) }) });
    form.field('address').set({});
    for (const text of ['a', '']) form.field('address.city').input(text);
    expect(form.getValues().address.city).toBe('');
  });

  it('has a blank for a field that is reset while another keeps it there', () => {
    const { form, city } = setup();
    form.field('address.zip').input('1');
    city.reset();
    expect(form.getValues().address).toEqual({ city: '', zip: '1', to: 'NZ' });
  });
});

it('runs a check of the whole form once when setValues writes many fields', () => {
  const each = (value) =>
    Object.fromEntries(Array.from({ length: 99 }, (_, n) => [`f${n}`, value]));
  const check = vi.fn((values) => values.f98 === '');
  const form = createForm({ schema: v.pipe(v.object(each(v.string())), v.check(check, 'No')) });
  form.getSnapshot();
  check.mockClear();
  form.setValues(each('a'));
  expect([check.mock.calls.length, form.getSnapshot().errors]).toEqual([1, { '': ['No'] }]);
});

it('starts with its values as their controls will show and post them', () => {
  const schema = v.object({
    mail: v.optional(v.pipe(v.string(), v.email())),
    name: v.string(),
    age: v.number(),
    bio: v.string(),
    code: v.string(),
  });
  const fields = { code: { transform: (text) => text.toUpperCase() } };
  const initial = { mail: '', name: null, age: '7', bio: 'a\r\nb', code: 'nz' };
  const form = createForm({ schema, fields, initial });
  expect(form.getValues()).toStrictEqual({ name: '', age: 7, bio: 'a\nb', code: 'NZ' });
  expect(form.getSnapshot()).toMatchObject({ valid: true, dirty: false });
});

describe('a secret', () => {
  const fields = { password: { secret: true } };

  it.each([[[]], [['again']]])('is not in an object that ArkType quotes at %j', (path) => {
    const schema = type({ password: 'string', again: 'string' }).narrow(
      (all, context) =>
        all.password === all.again ||
        context.reject({ expected: 'equal', actual: JSON.stringify(all), path }),
    );
    const form = createForm({ schema, fields });
    form.field('password').input('hunter2');
    expect(form.getSnapshot().errors[path.join()]).toEqual([expect.stringMatching(/was •••/)]);
  });

  it('leaves the messages of other fields as they are', () => {
    const schema = v.object({ password: v.string(), mail: v.pipe(v.string(), v.email()) });
    const form = createForm({ schema, fields, initial: { mail: 'typo' } });
    expect(form.getSnapshot().errors.mail[0]).toContain('"typo"');
  });

  it('stays out of the last answer of an asynchronous schema while the next is awaited', async () => {
    const weak = v.checkAsync(
      async () => false,
      ({ input }) => `${input} is weak`,
    );
    const schema = v.objectAsync({ password: v.pipeAsync(v.string(), weak) });
    const form = createForm({ schema, fields, initial: { password: 'hunter2' } });
    await form.validate();
    form.field('password').input('hunter23');
    expect(form.getSnapshot().errors).toEqual({ password: ['••• is weak'] });
  });
});

it('moves a forwarded error up when the asynchronous object that it was in has gone', async () => {
  const schema = v.pipeAsync(
    v.objectAsync({ a: v.string(), box: v.objectAsync({ b: v.string() }, 'Gone') }),
    v.forward(
      v.partialCheck([['a']], () => false, 'No'),
      ['box', 'b'],
    ),
  );
  const form = createForm({ schema, initial: { box: {} } });
  await form.validate();
  form.field('box').set(undefined);
  await form.validate();
  expect(form.getSnapshot().errors).toEqual({ box: ['Gone', 'No'] });
});

describe('a check', () => {
  const setup = () => {
    const run = vi.fn(() => 'Taken');
    const schema = v.object({ name: v.string() });
    return { run, form: createForm({ schema, fields: { name: { check: { run } } } }) };
  };

  it('leaves a loaded value alone until it is validated, as any initial one', async () => {
    const { run, form } = setup();
    form.getSnapshot();
    form.load({ name: 'a' });
    expect([run.mock.calls, form.getSnapshot().valid]).toEqual([[], true]);
    expect(await form.validate()).toBe(false);
  });

  it('runs for a write that is the first use of the form', () => {
    const { run, form } = setup();
    form.setValues({ name: 'a' });
    expect([run.mock.calls.length, form.getSnapshot().valid]).toEqual([1, false]);
  });
});

it('takes a load that comes while an asynchronous schema makes the output', async () => {
  const form = createForm({ schema: v.objectAsync({ name: v.string() }) });
  await form.validate();
  const result = form.submit();
  form.load({ name: 'a' });
  await result;
  expect([form.getInitial(), form.getSnapshot().dirty]).toEqual([{ name: 'a' }, false]);
});

it("drops the form's own server error with the next edit, whatever keys it takes", () => {
  const form = createForm({ schema: v.record(v.string(), v.string()) });
  form.setErrors({ '': ['Refused'] });
  form.field('a').input('b');
  expect(form.getSnapshot().errors).toEqual({});
});

describe('bad input', () => {
  const schema = v.object({ name: v.string(), size: v.union([v.string(), v.number()]) });

  it.each([
    [30, 'fields["name"] must be an object, but got 30.'],
    [{ type: 'string' }, /^type must be one of text, number, .* but got "string"/],
  ])('in fields is refused: %j', (name, message) => {
    expect(() => createForm({ schema, fields: { name } })).toThrow(message);
  });

  it.each([
    [(form) => form.setValues([]), 'values must be a plain object, but got an array.'],
    [(form) => form.field('size').input('x'.repeat(2 ** 20 + 1)), '(maxSize)'],
  ])('is refused, and the values stay', (write, message) => {
    const initial = { name: 'a', size: 1 };
    const form = createForm({ schema, initial });
    expect(() => write(form)).toThrow(message);
    expect([form.getValues(), form.field('size').getSnapshot().value]).toEqual([initial, 1]);
  });
});

describe('a load', () => {
  it('brings its rows into a list that began empty, beside those that the user has added', () => {
    const row = v.object({ id: v.string(), title: v.string() });
    const form = createForm({ schema: v.object({ rows: v.array(row) }) });
    const [mine, theirs] = [
      { id: 'b', title: 'Mine' },
      { id: 'a', title: 'Saved' },
    ];
    form.list('rows').append(mine);
    form.load({ rows: [theirs] });
    expect(form.getValues().rows).toEqual([theirs, mine]);
  });

  it('leaves a default out that the user has cleared in another alternative', () => {
    const pay = v.variant('by', [
      v.object({ by: v.literal('card') }),
      v.object({ by: v.literal('bill'), note: v.optional(v.string(), 'Thanks') }),
    ]);
    const form = createForm({ schema: v.object({ pay }), initial: { pay: { by: 'card' } } });
    form.field('pay.by').input('bill');
    form.field('pay.note').input('');
    form.load({ pay: { by: 'card' } });
    expect(form.getValues().pay).toEqual({ by: 'bill', note: '' });
  });
});
