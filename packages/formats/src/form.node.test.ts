import {
  createField,
  createForm,
  createTextField,
  defineForm,
  defineFormat,
  parseForm,
  persistDraft,
} from '@keelform/core';
import * as v from 'valibot';
import { describe, expect, test, vi } from 'vitest';
import * as z from 'zod';
import { cardFormat, dateFormat, localeFormat, numberFormat, patternFormat } from './index.ts';

const german = numberFormat({ locale: 'de-DE' });
const fields = {
  price: { format: numberFormat({ locale: 'de-DE', style: 'currency', currency: 'EUR' }) },
  exact: { format: german },
  big: { format: german },
  born: { format: dateFormat({ locale: 'en-GB' }) },
  zip: { format: patternFormat('00000-0000') },
  card: { format: cardFormat() },
};
const valibot = v.object({
  price: v.pipe(v.number('Enter a price.'), v.minValue(1, 'Too low.')),
  exact: v.optional(v.string()),
  big: v.optional(v.bigint()),
  born: v.nullable(v.date()),
  zip: v.string(),
  card: v.optional(v.string()),
});
const zod = z.object({
  price: z.number('Enter a price.').min(1, 'Too low.'),
  exact: z.string().optional(),
  big: z.bigint().optional(),
  born: z.date().nullable(),
  zip: z.string(),
  card: z.string().optional(),
});
const order = defineForm({ schema: valibot, fields });

const good = {
  price: '1.234,5',
  exact: '9.007.199.254.740.993,25',
  big: '9007199254740993',
  born: '31.1.1990',
  zip: '123456789',
  card: '4242 4242 4242 4242',
};
const bad = {
  price: '1234.56',
  exact: '1234.56',
  big: '1,5',
  born: '31/2/1990',
  zip: '123456',
  card: '4242 4',
};

function filled(texts, definition = order) {
  const form = createForm(definition);
  for (const [path, text] of Object.entries(texts)) form.field(path).inputText(text);
  return form;
}

const textsOf = (form) =>
  Object.fromEntries(
    Object.keys(fields).map((path) => [path, form.field(path).getSnapshot().text]),
  );

describe.each([
  ['Valibot', valibot],
  ['Zod', zod],
])('with %s', (_, schema) => {
  const definition = defineForm({ schema, fields });

  test('the browser and the server give the types that the schema takes', async () => {
    const output = {
      price: 1234.5,
      exact: '9007199254740993.25',
      big: 9007199254740993n,
      born: new Date(1990, 0, 31),
      zip: '123456789',
      card: '4242424242424242',
    };
    expect(await filled(good, definition).submit()).toEqual({ status: 'submitted', output });
    expect((await parseForm(definition, new URLSearchParams(good))).output).toEqual(output);
  });

  test.each([bad, { price: '0,5' }, { price: ' ', exact: '', born: '', zip: '' }])(
    'they give the same errors for %j',
    async (texts) => {
      const { errors } = await filled(texts, definition).submit();
      expect(Object.keys(errors)).toContain('price');
      expect((await parseForm(definition, new URLSearchParams(texts))).errors).toEqual(errors);
    },
  );
});

test("a format's error stands in for the schema's", () => {
  expect(filled(bad).field('price').getSnapshot().errors).toEqual([
    'A separator is out of place; the decimal sign is ",". Example: 1.234,50\u00a0€',
  ]);
});

test('a post that cannot be read is shown again as it was, but for the card', async () => {
  const { values, errors } = await parseForm(order, new URLSearchParams(bad));
  const form = createForm({ ...order, initial: values, initialErrors: errors });
  expect(textsOf(form)).toEqual({ ...bad, zip: '12345-6', card: '' });
  expect(form.field('price').getSnapshot().shownErrors).toEqual(errors.price);
});

test.each([
  ['values', good],
  ['text that cannot be read', bad],
])('a draft keeps %s, and never the card', async (_, texts) => {
  const items = new Map();
  const storage = {
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, text) => void items.set(key, text),
    removeItem: (key) => void items.delete(key),
  };
  const first = filled(texts);
  const draft = persistDraft(first, { key: 'order', storage });
  await draft.flush();
  expect([...items.values()].join()).not.toContain('4242');

  const second = createForm(order);
  persistDraft(second, { key: 'order', storage });
  await vi.waitFor(() =>
    expect(second.getValues()).toEqual({ ...first.getValues(), card: undefined }),
  );
  const { card, ...errors } = first.getSnapshot().errors;
  expect([!!card, second.getSnapshot().errors]).toEqual([texts === bad, errors]);
  first.dispose();
  second.dispose();
});

test('an emptied field has no value, as its schema spells that', () => {
  const form = filled(good);
  for (const path of Object.keys(good)) form.field(path).inputText('');
  expect(form.getValues()).toEqual({ born: null, zip: '' });
  expect(form.getSnapshot().dirty).toBe(false);
});

test("the program's writes and a reset are shown, and an equal write leaves half-typed text", () => {
  const form = createForm({ ...order, initial: { price: 1 } });
  const price = form.field('price');
  price.inputText('1,');
  form.setValues({ price: 1 });
  expect(price.getSnapshot()).toMatchObject({ text: '1,', dirty: false });
  form.reset();
  expect(price.getSnapshot().text).toBe('1,00\u00a0€');
  form.load({ price: 2000 });
  expect(price.getSnapshot().text).toBe('2.000,00\u00a0€');
  price.input(3);
  expect(price.getSnapshot()).toMatchObject({ text: '3,00\u00a0€', dirty: true });
});

test('a string that is not in the clean form is sent as the server would read it', async () => {
  const form = createForm({ ...order, initial: { price: 1, zip: '12345-6789' } });
  expect((await form.submit()).output.zip).toBe('123456789');
});

test('visiting a field does not change a decimal string', () => {
  const form = createForm({ ...order, initial: { exact: '12.50' } });
  form.field('exact').blur();
  expect(form.field('exact').getSnapshot()).toMatchObject({
    value: '12.50',
    text: '12,5',
    dirty: false,
  });
});

test('half-typed text moves with its row', () => {
  const form = createForm({
    schema: v.object({ sums: v.array(v.number()) }),
    fields: { 'sums.*': { format: german } },
    initial: { sums: [1, 2] },
  });
  form.field('sums.0').inputText('1,50');
  form.list('sums').move(0, 1);
  expect(form.field('sums.1').getSnapshot()).toMatchObject({ text: '1,50', value: 1.5 });
});

test('a hidden field keeps its text, and is not judged', async () => {
  const definition = defineForm({
    schema: v.object({ free: v.boolean(), price: v.number() }),
    fields: { price: { ...fields.price, hidden: (get) => get('free') } },
  });
  const form = filled({ price: '1.5' }, definition);
  form.field('free').input(true);
  expect((await form.submit()).output).toEqual({ free: true });
  expect(form.field('price').getSnapshot().text).toBe('1.5');
  expect((await parseForm(definition, new URLSearchParams('free=on&price=1.5'))).output).toEqual({
    free: true,
  });
});

test('a derived field shows its text, and takes no edit', () => {
  const form = createForm({
    schema: v.object({ count: v.number(), sum: v.number() }),
    fields: { sum: { ...fields.price, derive: (get) => get('count') * 19.99 } },
    initial: { count: 7 },
  });
  expect(form.field('sum').inputText('1').value).toBe('139,93\u00a0€');
  expect(form.getSnapshot().valid).toBe(true);
});

test.each([
  ['number', v.number(), 1.8981],
  ['decimal string', v.string(), '1.8981'],
])(
  'a derived %s with more decimals than its format is shown whole and sent',
  async (_, amount, tax) => {
    const definition = defineForm({
      schema: v.object({ tax: amount, totals: v.object({ tax: amount }) }),
      fields: {
        tax: { ...fields.price, derive: () => tax },
        totals: { derive: () => ({ tax }) },
        'totals.tax': fields.price,
      },
    });
    const form = createForm(definition);
    const output = { tax, totals: { tax } };
    expect(form.field('totals.tax').getSnapshot().text).toBe('1,8981\u00a0€');
    expect(await form.submit()).toEqual({ status: 'submitted', output });
    expect(await parseForm(definition, new FormData())).toMatchObject({ success: true, output });
  },
);

test('another locale shows each value anew, and reads what could not be read', () => {
  let locale = 'en-US';
  const format = localeFormat(
    () => locale,
    (locale) => numberFormat({ locale }),
  );
  const form = createForm({
    schema: v.object({ sums: v.array(v.number()) }),
    fields: { 'sums.*': { format } },
    initial: { sums: [1234, 0, 0] },
  });
  const shown = () => [0, 1, 2].map((row) => form.field(`sums.${row}`).getSnapshot().text);
  form.field('sums.1').inputText('123,45');
  form.field('sums.2').focus();
  form.field('sums.2').inputText('1.50');
  form.revalidate();
  expect(shown()).toEqual(['1,234', '123,45', '1.50']);

  locale = 'de-DE';
  form.revalidate();
  expect(shown()).toEqual(['1.234', '123,45', '1,5']);
  expect(form.getValues().sums).toEqual([1234, 123.45, 1.5]);
  expect(form.getSnapshot().valid).toBe(true);
});

test("a form's translate words a format's errors, also on the server", async () => {
  const translate = ({ code, params }) => `${code} ${params.example}`;
  const definition = defineForm({ ...order, translate });
  const texts = { price: '5', zip: '12' };
  const errors = { zip: ['format.incomplete 12345-6789'] };
  expect(filled(texts, definition).getSnapshot().errors).toEqual(errors);
  expect((await parseForm(definition, new URLSearchParams(texts))).errors).toEqual(errors);
});

test('keys are found with no caret, and a whole new text is not taken for one', () => {
  const field = createField({ format: numberFormat({ locale: 'en' }) });
  for (const key of '123456') field.inputText(field.getSnapshot().text + key);
  expect(field.getSnapshot().text).toBe('123,456');
  field.inputText('1,99');
  expect(field.getSnapshot()).toMatchObject({ text: '1,99', valid: false });
});

test('a composition is left alone until it ends, and is no error meanwhile', () => {
  const field = createField({ format: german, initial: 1234 });
  field.startComposition();
  expect(field.inputText('1.234５', 6).value).toBe('1.234５');
  expect(field.getSnapshot()).toMatchObject({ composing: true, value: 12345, errors: [] });
  expect(field.endComposition()).toEqual({ value: '12.34５', caret: 6 });
});

test('a lone field reads by its type, or else that of its initial value', () => {
  const lone = [
    createTextField({ format: german }),
    createField({ format: german, initial: 0n }),
    createField({ format: german, type: 'bigint' }),
    createField({ format: german }),
  ];
  for (const field of lone) field.inputText('1.000');
  expect(lone.map((field) => field.getSnapshot().value)).toEqual(['1000', 1000n, 1000n, 1000]);
});

test('a format that throws is reported, and the text stays', () => {
  const fail = () => {
    throw new Error('Broken');
  };
  const onError = vi.fn();
  const field = createField({
    format: defineFormat({ read: fail, write: fail, edit: fail }),
    onError,
  });
  field.inputText('12');
  field.blur();
  expect(field.getSnapshot()).toMatchObject({ text: '12', valid: false });
  expect(onError).toHaveBeenCalledWith(new Error('Broken'));
});

test('says what is wrong with the options', () => {
  const withZip = (zip) => () => defineForm({ schema: valibot, fields: { zip } });
  expect(withZip({ format: '000' })).toThrow('format must be from defineFormat({ read, write })');
  expect(withZip({ ...fields.zip, maxLength: 9 })).toThrow('with a format takes no maxLength');
  expect(withZip({ format: defineFormat({ read: () => ({ value: 1 }) }) })).toThrow('read, write');
  expect(() => createField().inputText('1')).toThrow('a field with a format');
});

test.each([
  ['a decimal string', v.string(), german, '12.50'],
  ['a date with a time', v.date(), fields.born.format, new Date(2030, 0, 31, 14)],
])('an edit that is taken back leaves %s as it was', (_, one, format, value) => {
  const form = createForm({
    schema: v.object({ one }),
    fields: { one: { format } },
    initial: { one: value },
  });
  const field = form.field('one');
  const { text } = field.getSnapshot();
  field.inputText(text.slice(0, -1));
  expect(form.getSnapshot().dirty).toBe(true);
  field.inputText(text);
  field.blur();
  expect([form.getValues().one, form.getSnapshot().dirty]).toEqual([value, false]);
});

test('an edit that is taken back returns to the value that was loaded last', () => {
  const [first, loaded] = [new Date(2030, 0, 31, 14), new Date(2030, 0, 31, 9)];
  const form = createForm({
    schema: v.object({ born: v.date() }),
    fields: { born: fields.born },
    initial: { born: first },
  });
  const field = form.field('born');
  const retype = () => ['31/01/203', '31/01/2030'].forEach((text) => field.inputText(text));
  retype();
  expect(form.getValues().born).toEqual(first);
  form.load({ born: loaded });
  retype();
  expect([form.getValues().born, form.getSnapshot().dirty]).toEqual([loaded, false]);
});
