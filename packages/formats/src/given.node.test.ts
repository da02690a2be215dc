import { createField, createForm, parseForm } from '@keelform/core';
import * as v from 'valibot';
import { expect, test, vi } from 'vitest';
import * as z from 'zod';
import { dateFormat, localeFormat, numberFormat, patternFormat } from './index.ts';

const german = numberFormat({ locale: 'de-DE' });

function formWith(schema, format, one, options?) {
  const form = createForm({
    schema: z.object({ one: schema }),
    fields: { one: { format } },
    initial: { one },
    ...options,
  });
  return [form, form.field('one')];
}

test('a decimal string in a union is not read as the text of a locale', async () => {
  const [form, field] = formWith(z.union([z.string(), z.number()]), german, '1.125');
  field.blur();
  expect(field.getSnapshot()).toMatchObject({ text: '1,125', dirty: false });
  expect((await form.submit()).output).toEqual({ one: '1.125' });
});

test('a pattern shows the number that a coercing schema starts with', async () => {
  const onError = vi.fn();
  const [form, field] = formWith(z.coerce.number(), patternFormat('00-000'), 12345, { onError });
  expect(field.getSnapshot().text).toBe('12-345');
  field.inputText('12-346');
  expect((await form.submit()).output).toEqual({ one: 12346 });
  expect(onError).not.toHaveBeenCalled();
});

test('text that could not be read comes back as it was typed, and can be finished', () => {
  const [typed, first] = formWith(z.string(), german, '');
  first.inputText('1.5');
  const [form, field] = formWith(z.string(), german, typed.getValues().one);
  expect(field.getSnapshot()).toMatchObject({ text: '1.5', valid: false });
  for (const key of '00') field.inputText(field.getSnapshot().text + key);
  expect(form.getValues().one).toBe('1500');
});

test('an initial date that was changed in place is not taken for the day that it had', () => {
  const day = new Date(2030, 0, 31);
  const field = createField({ format: dateFormat({ locale: 'en-GB' }), initial: day });
  field.inputText('30/01/2030');
  day.setDate(5);
  field.inputText('31/01/2030');
  expect(field.getSnapshot()).toMatchObject({ value: new Date(2030, 0, 31), dirty: true });
});

test('an edit that is taken back returns to the decimal string that was loaded last', () => {
  const [form, field] = formWith(z.string(), german, '12.50');
  const retype = (text) => [`${text}1`, text].forEach((one) => field.inputText(one));
  retype('12,5');
  form.load({ one: '7.10' });
  retype('7,1');
  expect([form.getValues().one, form.getSnapshot().dirty]).toEqual(['7.10', false]);
});

test('what only another locale can read is written in full', () => {
  let locale = 'en-US';
  const format = localeFormat(
    () => locale,
    (locale) => numberFormat({ locale, style: 'currency', currency: 'USD' }),
  );
  const form = createForm({ schema: v.object({ one: v.number() }), fields: { one: { format } } });
  form.field('one').inputText('1.234');
  locale = 'de-DE';
  form.revalidate();
  expect(form.field('one').getSnapshot()).toMatchObject({ text: '1.234,00\u00a0$', value: 1234 });
});

test('an edit outside the text is refused', () => {
  const field = createField({ format: german, initial: 12 });
  expect(() => field.edit({ start: 1, end: 5, text: '3' })).toThrow('end must be a position');
  expect(field.getSnapshot().text).toBe('12');
});

test.each([
  ['a date', z.date(), dateFormat({ locale: 'en-GB' }), '01/02/1990', new Date(1990, 1, 1)],
  ['an ISO date', z.iso.date(), dateFormat({ locale: 'en-GB' }), '01/02/1990', '1990-02-01'],
  ['a bigint', z.bigint(), german, '1.234', 1234n],
])("a format gives %s where the schema takes that or ''", async (_, type, format, text, value) => {
  const definition = {
    schema: z.object({ one: type.or(z.literal('')) }),
    fields: { one: { format } },
  };
  const form = createForm(definition);
  for (const [typed, one] of [
    [text, value],
    ['', ''],
  ]) {
    form.field('one').inputText(typed);
    expect((await form.submit()).output).toEqual({ one });
    expect((await parseForm(definition, new URLSearchParams({ one: typed }))).output).toEqual({
      one,
    });
  }
});
