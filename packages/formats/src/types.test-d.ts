import { createField, createForm, type FormFieldSettings } from '@keelform/core';
import * as v from 'valibot';
import { expectTypeOf } from 'vitest';
import { dateFormat, numberFormat, patternFormat } from './index.ts';

const form = createForm({
  schema: v.object({ price: v.optional(v.number()), born: v.nullable(v.date()), zip: v.string() }),
  fields: {
    price: { format: numberFormat() },
    born: { format: dateFormat() },
    zip: { format: patternFormat('00000') },
  },
});

expectTypeOf(form.field('price').getSnapshot().value).toEqualTypeOf<number | undefined>();
expectTypeOf(form.field('price').getSnapshot().text).toEqualTypeOf<string>();
expectTypeOf(form.field('zip').inputText('1').caret).toEqualTypeOf<number>();
expectTypeOf(
  createField({ initial: 1, format: numberFormat() }).getSnapshot().value,
).toEqualTypeOf<number>();
expectTypeOf(createField({ format: patternFormat('0') }).getSnapshot().value).toEqualTypeOf<
  string | undefined
>();
expectTypeOf({ format: patternFormat('0') }).not.toExtend<FormFieldSettings<number>>();
expectTypeOf({ format: numberFormat() }).not.toExtend<FormFieldSettings<Date>>();
