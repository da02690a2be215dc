import * as v from 'valibot';
import { expectTypeOf, it } from 'vitest';
import { createForm, defineForm, parseForm } from '../index.ts';

it('infers the output, and allows text for what may be unreadable', async () => {
  const schema = v.object({
    id: v.pipe(v.string(), v.transform(Number)),
    rows: v.array(v.object({ count: v.number() })),
  });
  const result = await parseForm(defineForm({ schema }), new FormData());
  expectTypeOf(result.values.rows?.[0]?.count).toEqualTypeOf<number | string | undefined>();
  if (result.success) expectTypeOf(result.output.id).toEqualTypeOf<number>();
  // @ts-expect-error There is no output until `success` is known.
  void result.output;
});

it('gives values that can start a form of texts', async () => {
  const definition = defineForm({ schema: v.object({ tags: v.array(v.string()) }) });
  const { values } = await parseForm(definition, new URLSearchParams());
  createForm({ ...definition, initial: values });
});
