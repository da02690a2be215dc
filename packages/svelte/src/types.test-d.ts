import type { Form, Refresh, TextField, TextFieldSnapshot } from '@keelform/core';
import type { ComponentProps } from 'svelte';
import * as v from 'valibot';
import { expectTypeOf } from 'vitest';
import {
  attachForm,
  Representable,
  useControl,
  useField,
  useFieldProps,
  useForm,
  useFormContext,
  useRefresh,
  useStore,
  useTextField,
} from './index.ts';

const schema = v.object({ age: v.number(), code: v.pipe(v.string(), v.transform(Number)) });

const signup = useForm({ schema, onSubmit: (output) => expectTypeOf(output.code).toBeNumber() });
useForm(() => ({ schema, onSubmit: (output) => expectTypeOf(output.code).toBeNumber() }));

expectTypeOf(useField(signup.field('code')).current).toEqualTypeOf<TextFieldSnapshot>();
expectTypeOf(useField(() => signup.field('age')).current.value).toBeNumber();
expectTypeOf(useFieldProps(() => signup.field('age')).value).toBeNumber();
expectTypeOf(useStore(signup, ({ dirty }) => dirty).current).toBeBoolean();
expectTypeOf(useTextField()).toEqualTypeOf<TextField>();
expectTypeOf(useRefresh({ onRefresh() {} })).toEqualTypeOf<Refresh>();
expectTypeOf(useFormContext<{ age: number }>()).toEqualTypeOf<Form<{ age: number }>>();
expectTypeOf(useControl(signup.field('age')).defaultValue).toEqualTypeOf<string | undefined>();
expectTypeOf<ComponentProps<typeof Representable>>().toHaveProperty('class');

// @ts-expect-error -- the schema has no such path
useForm({ schema, fields: { agee: {} } });
// @ts-expect-error -- a form is no field
useField(signup);
// @ts-expect-error -- the field holds a number
useFieldProps(signup.field('age')).value = '1';
// @ts-expect-error -- a snapshot is only read
useStore(signup, ({ dirty }) => dirty).current = true;
// @ts-expect-error -- only a form element can be bound to a form
attachForm(signup)(document.createElement('div'));

const named = useFieldProps(signup.field('age'), {
  valueProp: 'ages',
  changeProp: 'onPick',
  toComponent: (age) => [age],
});
expectTypeOf(named.ages).toEqualTypeOf<number[]>();
expectTypeOf(named).toHaveProperty('onPick');
expectTypeOf(named).not.toHaveProperty('oninput');
