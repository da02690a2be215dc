import { createForm } from '@keelform/core';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { show } from '../../../tests/conformance/harness.ts';
import { click, press, type } from '../../../tests/support/browser/index.ts';
import { useFieldProps } from '../src/index.ts';
import { adapterOf } from './adapter.tsx';

async function typed(keys) {
  const field = createForm({ schema: v.object({ price: v.number() }) }).field('price');
  const Price = () => <input {...useFieldProps(field)} />;
  const input = (await show(adapterOf({ Price }), 'Price', {})).get('input');
  await click(input);
  await type(keys);
  return () => [input.value, field.getSnapshot().value];
}

test.each([
  ['1.05', 1.05],
  ['-0.50', -0.5],
  ['1,5', '1,5'],
  ['0x10', '0x10'],
])('an input for text keeps %s as it is typed for a number', async (keys, value) => {
  expect((await typed(keys))()).toEqual([keys, value]);
});

test('deleting the last decimal leaves the point', async () => {
  const state = await typed('1.5');
  await press('Backspace');
  await type('7');
  expect(state()).toEqual(['1.7', 1.7]);
});
