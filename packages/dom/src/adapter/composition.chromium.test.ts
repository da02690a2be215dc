import { createTextField } from '@keelform/core';
import { expect, test } from 'vitest';
import { click, fixture, ime, press, type } from '../../../../tests/support/browser/index.ts';
import { numberFormat } from '../../../formats/src/index.ts';
import { asComponent, lone, shown } from '../input/formats.fixture.ts';

test('a reset ends the composition in a component, and the limit holds again', async () => {
  const [input, field] = [fixture('<input>'), createTextField({ maxLength: 2 })];
  asComponent(input, field);
  await click(input);
  await ime.compose('ni');
  field.reset();
  expect(field.getSnapshot().composing).toBe(false);
  await type('abc');
  expect(input.value).toBe('ab');
});

test('a composition that is reported only after its end is no fill', async () => {
  const { input, field } = lone(numberFormat({ locale: 'en-US' }), 1234);
  const { onChange } = asComponent(input, field);
  input.oninput = (event) => event.isComposing || onChange(input.value);
  // As Vue's `v-model` does.
  input.addEventListener('compositionend', () => input.dispatchEvent(new Event('input')));
  await click(input);
  await press('End');
  await ime.compose('5');
  await ime.commit('5');
  expect([shown(input), field.getSnapshot().value]).toEqual(['12,345|', 12345]);
});
