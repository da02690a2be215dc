import { createForm } from '@keelform/core';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import * as v from 'valibot';
import { expect, onTestFinished, test } from 'vitest';
import { click, fixture } from '../../../tests/support/browser/index.ts';
import { useFieldProps } from '../src/index.ts';

test.each([
  ['optional', v.optional(v.boolean())],
  ['nullable', v.nullable(v.boolean())],
])('a reset unticks the box of a boolean that is %s', async (_, news) => {
  const form = createForm({ schema: v.object({ news }) });
  const field = form.field('news');
  const News = () => <input type="checkbox" {...useFieldProps(field, { valueProp: 'checked' })} />;
  const page = fixture('<div></div>');
  const root = createRoot(page);
  onTestFinished(() => root.unmount());
  flushSync(() => root.render(<News />));
  const box = page.querySelector('input');
  await click(box);
  expect([box.checked, form.getValues().news]).toEqual([true, true]);
  flushSync(() => form.reset());
  expect(box.checked).toBe(false);
  await click(box);
  await click(box);
  expect(form.getValues().news).toBe(false);
});
