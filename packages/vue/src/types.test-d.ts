import type { Form, Refresh, TextField, TextFieldSnapshot } from '@keelform/core';
import * as v from 'valibot';
import { expectTypeOf } from 'vitest';
import { h, ref, shallowRef } from 'vue';
import {
  Representable,
  useField,
  useFieldProps,
  useForm,
  useFormContext,
  useList,
  useRefresh,
  useStore,
  useTextField,
  useView,
} from './index.ts';

const schema = v.object({
  age: v.number(),
  code: v.pipe(v.string(), v.transform(Number)),
  tags: v.array(v.string()),
});

const form = useForm({ schema, onSubmit: (output) => expectTypeOf(output.code).toBeNumber() });
const lazy = useForm(() => ({
  schema,
  onSubmit: (output) => expectTypeOf(output.code).toBeNumber(),
}));

expectTypeOf(lazy).toEqualTypeOf(form);
expectTypeOf(useField(form.field('code')).value).toEqualTypeOf<TextFieldSnapshot>();
expectTypeOf(useField(() => form.field('age')).value.value).toBeNumber();
expectTypeOf(useField(shallowRef(form.field('age'))).value.value).toBeNumber();
expectTypeOf(useFieldProps(form.field('age')).value.modelValue).toBeNumber();
expectTypeOf(useList(form.list('tags')).value.keys.length).toBeNumber();
expectTypeOf(useStore(form, ({ dirty }) => dirty).value).toBeBoolean();
expectTypeOf(useTextField()).toEqualTypeOf<TextField>();
expectTypeOf(useRefresh({ onRefresh() {} })).toEqualTypeOf<Refresh>();
expectTypeOf(useFormContext<{ age: number }>()).toEqualTypeOf<Form<{ age: number }>>();
useView({ visible: ref(true) });

// @ts-expect-error -- the schema has no such path
useForm({ schema, fields: { agee: {} } });
// @ts-expect-error -- a form is no field
useField(form);
// @ts-expect-error -- the field holds a number
useFieldProps(form.field('age')).value['onUpdate:modelValue']('1');
// @ts-expect-error -- it shows a representable
h(Representable, { of: form });

const named = useFieldProps(form.field('age'), { valueProp: 'amount', empty: null }).value;
expectTypeOf(named.amount).toEqualTypeOf<number | null>();
expectTypeOf(named).toHaveProperty('onUpdate:amount');
expectTypeOf(named).not.toHaveProperty('modelValue');
