import * as v from 'valibot';
import { describe, expect, it, vi } from 'vitest';
import { memoryStorage } from '../../draft/testing.ts';
import { createForm, defineForm, parseForm, persistDraft, rules } from '../../index.ts';

const post = (definition, query, options) =>
  parseForm(definition, new URLSearchParams(query), options);

const invoice = defineForm({
  schema: v.object({
    items: v.array(
      v.object({ name: v.string(), price: v.number(), count: v.number(), sum: v.number() }),
    ),
    total: v.number(),
  }),
  fields: {
    'items.*.sum': { derive: (get) => get('items.*.price') * get('items.*.count') },
    total: { derive: (get) => get('items.*.sum').reduce((all, sum = 0) => all + sum, 0) },
  },
});
const items = [
  { price: 2, count: 3 },
  { price: 5, count: 1 },
];

describe('a derived value', () => {
  it('is there from the start, follows its row, and makes nothing dirty by itself', () => {
    const form = createForm({ ...invoice, initial: { items, total: 99 } });
    expect([form.getValues().total, form.getSnapshot().dirty]).toEqual([11, false]);
    form.list('items').swap(0, 1);
    form.field('items.1.count').input(10);
    form.list('items').append({ price: 1 });
    expect(form.getValues().items.map(({ sum }) => sum)).toEqual([5, 20, undefined]);
    expect(form.field('total').getSnapshot()).toMatchObject({ value: 25, readOnly: true });
    form.reset();
    form.load({ items: [{ price: 1, count: 1, sum: 7 }] });
    expect([form.getValues().total, form.getSnapshot().dirty]).toEqual([1, false]);
  });

  it('outlasts any write to it', () => {
    const form = createForm({ ...invoice, initial: { items } });
    form.field('total').input(1);
    form.field('total').set(2);
    form.setValues({ total: 3 });
    expect([form.field('total').getSnapshot().value, form.getChanges()]).toEqual([11, {}]);
  });

  it('is worked out afresh from a post', async () => {
    const result = await post(invoice, 'items.0.price=2&items.0.count=3&items.0.sum=x&total=1');
    expect(result.output).toEqual({ items: [{ name: '', price: 2, count: 3, sum: 6 }], total: 6 });
  });

  it('is told of with the edit that caused it, and is left out of a draft', async () => {
    const form = createForm({ ...invoice, initial: { items } });
    const [onChange, storage] = [vi.fn(), memoryStorage()];
    const draft = persistDraft(form, { key: 'k', storage });
    form.onChange(onChange);
    form.field('items.0.count').input(4);
    expect(onChange.mock.calls).toEqual([
      [{ paths: ['items.0.count', 'items.0.sum', 'total'], origin: 'user' }],
    ]);
    await draft.flush();
    expect(storage.dump()).not.toMatch(/sum|total/);
  });
});

it('runs only the rules that read the edited field', () => {
  const runs = [];
  const noted = (name, rule) => (get) => (runs.push(name), rule(get));
  const form = createForm({
    schema: invoice.schema,
    initial: { items },
    fields: {
      'items.*.sum': { derive: noted('sum', (get) => Math.sign(get('items.*.price'))) },
      'items.*.count': { readOnly: noted('length', (get) => get('items').length > 5) },
      total: { derive: noted('total', (get) => get('items').reduce((n, { sum }) => n + sum, 0)) },
    },
  });
  const after = (path, value) => {
    const field = form.field(path);
    runs.length = 0;
    field.input(value);
    return runs;
  };
  expect(after('items.0.name', 'x')).toEqual([]);
  expect(after('items.0.price', 7)).toEqual(['sum']);
  expect(after('items.0.price', -7)).toEqual(['sum', 'total']);
});

const address = v.object({ country: v.string(), zip: v.string(), note: v.optional(v.string()) });

it('holds a rule for all below its path, but for required', () => {
  const form = createForm({
    schema: v.object({ locked: v.boolean(), address }),
    fields: { address: { readOnly: (get) => get('locked'), required: true } },
  });
  const zip = form.field('address.zip');
  expect(form.getSnapshot().errors).toEqual({ address: ['Fill in this field.'] });
  zip.input('1');
  form.field('locked').input(true);
  expect(zip.input('12')).toEqual({ value: '1', caret: 1 });
  expect(zip.getSnapshot()).toMatchObject({ readOnly: true, required: false });
  zip.set('2');
  expect([form.getValues().address.zip, form.getSnapshot().valid]).toEqual(['2', true]);
});

it('requires a field by a rule, in the browser and on the server', async () => {
  const definition = { schema: address, fields: { note: { required: (get) => !get('zip') } } };
  const form = createForm(definition);
  const errors = { note: ['Fill in this field.'] };
  expect([(await form.submit()).errors, (await post(definition, '')).errors]).toEqual([
    errors,
    errors,
  ]);
  form.field('zip').input('1');
  expect(form.field('note').getSnapshot()).toMatchObject({ required: false, valid: true });
});

it('reads a hidden field as blank, as the server would', () => {
  const form = createForm({
    schema: address,
    initial: { zip: '1' },
    fields: {
      zip: { hidden: (get) => !get('country'), rules: [rules.minLength(4)] },
      note: { derive: (get) => `<${get('zip')}>` },
    },
  });
  expect([form.getValues().note, form.getSnapshot().valid]).toEqual(['<>', true]);
  form.field('country').input('NO');
  expect([form.getValues().note, form.getSnapshot().valid]).toEqual(['<1>', false]);
});

it('warns without blocking, and without quoting a secret', async () => {
  const warn = (zip, get) => (zip.length < 7 ? `${zip} is short in ${get('country')}` : undefined);
  const form = createForm({ schema: address, fields: { zip: { warn } } });
  const zip = form.field('zip');
  zip.input('hunter');
  form.field('country').input('NO');
  expect(zip.getSnapshot()).toMatchObject({ warnings: ['hunter is short in NO'], valid: true });
  expect((await form.submit()).status).toBe('submitted');
  zip.markSecret();
  expect(zip.getSnapshot().warnings).toEqual([expect.not.stringContaining('hunter')]);
});

it('checks again when a field that the check has read changes', async () => {
  const run = vi.fn(async (zip, { get }) => {
    await null;
    return get('country') === 'NO' ? undefined : 'Unknown';
  });
  const form = createForm({ schema: address, fields: { zip: { check: { run } } } });
  form.setValues({ country: 'NO', zip: '0150' });
  expect(await form.validate()).toBe(true);
  form.field('note').input('x');
  expect(run).toHaveBeenCalledOnce();
  form.field('country').input('SE');
  expect(form.field('zip').getSnapshot().checking).toBe(true);
  expect(await form.submit()).toEqual({ status: 'invalid', errors: { zip: ['Unknown'] } });
});

it('names the paths of rules in a circle, and passes nothing until it is broken', async () => {
  const onError = vi.fn();
  const definition = {
    schema: address,
    fields: {
      zip: { derive: (get) => (get('country') ? get('note') : 'z') },
      note: { derive: (get) => get('zip') },
    },
  };
  const form = createForm({ ...definition, onError });
  form.field('country').input('NO');
  expect(onError.mock.calls[0][0].message).toMatch(
    /circle: derive of "zip" reads derive of "note"/,
  );
  expect((await form.submit()).status).toBe('invalid');
  expect((await post(definition, 'country=NO', { onError })).success).toBe(false);
  form.field('country').input('');
  expect((await form.submit()).output).toEqual({ country: '', zip: 'z', note: 'z' });
});

it('names a wrong rule, and a wrong path that one reads', () => {
  const define = (zip) => () => defineForm({ schema: address, fields: { zip } });
  expect(define({ hidden: 'yes' })).toThrow('hidden of "zip" must be a function');
  expect(define({ derive: true })).toThrow('derive of "zip" must be a function');
  const onError = vi.fn();
  const fields = { zip: { hidden: (get) => get('contry') } };
  expect(createForm({ schema: address, fields, onError }).getSnapshot().valid).toBe(false);
  expect(onError.mock.calls[0][0].message).toContain(
    'No field at "contry". This form has: country',
  );
});

describe('equal values', () => {
  class Day {
    constructor(day) {
      this.day = day;
    }
    toString() {
      return `day ${this.day}`;
    }
  }
  class Decimal extends Day {
    isSame(other) {
      return this.day === other.day;
    }
  }
  const dirtiness = (initial, next, settings) => {
    const fields = { a: settings };
    const form = createForm({ schema: v.object({ a: v.any() }), initial: { a: initial }, fields });
    form.field('a').input(next);
    expect(form.getValues().a).toEqual(next);
    return [
      form.field('a').getSnapshot().dirty,
      form.getSnapshot().dirty,
      'a' in form.getChanges(),
    ];
  };
  const sorted = { equals: (a, b) => `${a.toSorted()}` === `${b.toSorted()}` };

  it.each([
    ['a set', new Set([1, { a: 1 }]), new Set([{ a: 1 }, 1]), new Set([1, { a: 2 }])],
    ['a map', new Map([[1, 2]]), new Map([[1, 2]]), new Map([[1, 3]])],
    ['a value with isSame', new Decimal(1), new Decimal(1), new Decimal(2)],
    [
      'an instance, by equals',
      new Day(1),
      new Day(1),
      new Day(2),
      { equals: (a, b) => a.day === b.day },
    ],
    ['a list, by equals', [1, 2], [2, 1], [2, 3], sorted],
    [
      'a text, by equals',
      'a',
      'A',
      'b',
      { equals: (a, b) => a === b.toLowerCase() || b === a.toLowerCase() },
    ],
  ])('are clean: %s', (_, initial, equal, other, settings) => {
    expect(dirtiness(initial, equal, settings)).toEqual([false, false, false]);
    expect(dirtiness(initial, other, settings)).toEqual([true, true, true]);
  });
});
