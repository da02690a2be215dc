import { createForm } from '@keelform/core';
import { flushSync } from 'react-dom';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { show } from '../../../tests/conformance/harness.ts';
import { click } from '../../../tests/support/browser/index.ts';
import { useFieldProps } from '../src/index.ts';
import { adapterOf } from './adapter.tsx';

test.each([
  ['optional', v.optional(v.boolean())],
  ['nullable', v.nullable(v.boolean())],
])('a reset unticks the box of a boolean that is %s', async (_, news) => {
  const form = createForm({ schema: v.object({ news }) });
  const field = form.field('news');
  const News = () => <input type="checkbox" {...useFieldProps(field, { valueProp: 'checked' })} />;
  const box = (await show(adapterOf({ News }), 'News', {})).get('input');
  await click(box);
  expect([box.checked, form.getValues().news]).toEqual([true, true]);
  flushSync(() => form.reset());
  expect(box.checked).toBe(false);
  await click(box);
  await click(box);
  expect(form.getValues().news).toBe(false);
});
