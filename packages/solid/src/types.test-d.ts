import type { Form, Refresh, TextField, TextFieldSnapshot } from '@keelform/core';
import * as v from 'valibot';
import { expectTypeOf } from 'vitest';
// These use every primitive and component in JSX, and are checked by being imported.
import '../test/fixtures.tsx';
import '../../../examples/pages/solid/client.tsx';
import * as solid from './index.ts';

const schema = v.object({ count: v.number(), id: v.pipe(v.string(), v.transform(Number)) });

const order = solid.useForm({ schema, onSubmit: ({ id }) => expectTypeOf(id).toBeNumber() });
const count = order.field('count');

expectTypeOf(solid.useForm(() => ({ schema }))).toEqualTypeOf(order);
expectTypeOf(solid.useField(order.field('id'))()).toEqualTypeOf<TextFieldSnapshot>();
expectTypeOf(solid.useField(() => count)().value).toBeNumber();
expectTypeOf(solid.useFieldProps(count).value).toBeNumber();
expectTypeOf(solid.useStore(order, ({ dirty }) => dirty)()).toBeBoolean();
expectTypeOf(solid.useTextField()).toEqualTypeOf<TextField>();
expectTypeOf(solid.useRefresh({ onRefresh() {} })).toEqualTypeOf<Refresh>();
expectTypeOf(solid.useFormContext<{ id: string }>()).toEqualTypeOf<Form<{ id: string }>>();
solid.useControl(count, { onEndEditing: (value) => expectTypeOf(value).toBeNumber() });

// @ts-expect-error -- the schema has no such path
solid.useForm({ schema, fields: { cuont: {} } });
// @ts-expect-error -- a form is no field
solid.useControl(order);
// @ts-expect-error -- the field holds a number
solid.useFieldProps(count).onChange('1');

const named = solid.useFieldProps(count, { valueProp: 'amount', empty: null });
expectTypeOf(named.amount).toEqualTypeOf<number | null>();
expectTypeOf(named).not.toHaveProperty('value');
// @ts-expect-error -- the field holds a number
solid.useFieldProps(count, { toComponent: (value: string) => value });
