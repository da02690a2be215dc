import { createForm } from '@keelform/core';
import { numberFormat } from '@keelform/formats';
import { useFieldProps } from '@keelform/react';
import { TextField } from '@mui/material';
import * as v from 'valibot';
import { expect, onTestFinished, test } from 'vitest';
import {
  click,
  fixture,
  paste,
  press,
  selectAll,
  type,
  undo,
} from '../../support/browser/index.ts';
import { mounting } from './mount.tsx';

const Price = ({ field }) => <TextField label="Price" {...useFieldProps(field)} />;

test("MUI's text field edits a formatted field as a native input does", async () => {
  const format = numberFormat({ locale: 'en-US', style: 'currency', currency: 'USD' });
  const form = createForm({
    schema: v.object({ value: v.number() }),
    fields: { value: { format } },
  });
  const container = fixture('<div></div>');
  onTestFinished(mounting(Price)(container, form));
  const input = container.querySelector('input');
  const state = () => [input.value, input.selectionEnd, form.getValues().value];
  expect([input.inputMode, input.dir]).toEqual(['decimal', 'ltr']);

  await click(input);
  await type('1234567');
  await press('ArrowLeft', 'ArrowLeft', 'ArrowLeft', 'Backspace');
  expect(state()).toEqual(['123,567', 3, 123567]);
  await selectAll();
  await paste('123,56');
  expect(state()).toEqual(['123,56', 6, '123,56']);
  await undo();
  expect([input.value, form.getValues().value]).toEqual(['123,567', 123567]);
  input.blur();
  await expect.poll(() => input.value).toBe('$123,567.00');
});
