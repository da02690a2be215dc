import type { Form, Refresh, TextField, TextFieldSnapshot } from '@keelform/core';
import * as v from 'valibot';
import { expectTypeOf } from 'vitest';
// The fixtures use every hook and component in JSX, and are checked by being imported.
import '../test/fixtures.tsx';
import {
  useField,
  useFieldProps,
  useForm,
  useFormContext,
  useRefresh,
  useStore,
  useTextField,
} from './index.ts';

const schema = v.object({ age: v.number(), code: v.pipe(v.string(), v.transform(Number)) });

const form = useForm({
  schema,
  onSubmit: (output) => expectTypeOf(output.code).toBeNumber(),
});

expectTypeOf(useField(form.field('code'))).toEqualTypeOf<TextFieldSnapshot>();
expectTypeOf(useField(form.field('age')).value).toBeNumber();
expectTypeOf(useFieldProps(form.field('age')).value).toBeNumber();
expectTypeOf(useStore(form, ({ dirty }) => dirty)).toBeBoolean();
expectTypeOf(useTextField()).toEqualTypeOf<TextField>();
expectTypeOf(useRefresh({ onRefresh() {} })).toEqualTypeOf<Refresh>();
expectTypeOf(useFormContext<{ age: number }>()).toEqualTypeOf<Form<{ age: number }>>();

// @ts-expect-error -- the schema has no such path
useForm({ schema, fields: { agee: {} } });
// @ts-expect-error -- a form is no field
useField(form);
// @ts-expect-error -- the field holds a number
useFieldProps(form.field('age')).onChange('1');
