import { input, type Signal } from '@angular/core';
import type { Form, Refresh, TextField, TextFieldSnapshot } from '@keelform/core';
import * as v from 'valibot';
import { expectTypeOf } from 'vitest';
import {
  injectField,
  injectFieldProps,
  injectForm,
  injectFormContext,
  injectRefresh,
  injectStore,
  injectTextField,
  injectView,
  provideForm,
} from './index.ts';

const schema = v.object({ age: v.number(), code: v.pipe(v.string(), v.transform(Number)) });

const form = injectForm({ schema, onSubmit: (output) => expectTypeOf(output.code).toBeNumber() });
injectForm(() => ({ schema, onSubmit: (output) => expectTypeOf(output.code).toBeNumber() }));

expectTypeOf(injectField(form.field('code'))).toEqualTypeOf<Signal<TextFieldSnapshot>>();
expectTypeOf(injectField(input.required<TextField>())).toEqualTypeOf<Signal<TextFieldSnapshot>>();
expectTypeOf(injectField(() => form.field('age'))().value).toBeNumber();
expectTypeOf(injectFieldProps(form.field('age')).value()).toBeNumber();
expectTypeOf(injectStore(form, ({ dirty }) => dirty)).toEqualTypeOf<Signal<boolean>>();
expectTypeOf(injectTextField()).toEqualTypeOf<TextField>();
expectTypeOf(injectRefresh({ onRefresh() {} })).toEqualTypeOf<Refresh>();
expectTypeOf(injectFormContext<{ age: number }>()).toEqualTypeOf<Signal<Form<{ age: number }>>>();
injectView({ visible: input.required<boolean>() });
provideForm(() => form);
provideForm(() => input.required<typeof form>());

// @ts-expect-error -- the schema has no such path
injectForm({ schema, fields: { agee: {} } });
// @ts-expect-error -- a form is no field
injectField(form);
// @ts-expect-error -- the field holds a number
injectFieldProps(form.field('age')).onChange('1');

expectTypeOf(injectFieldProps(form.field('age'), { empty: null }).value()).toEqualTypeOf<
  number | null
>();
