import { createForm, createTextField, fieldMachine, formMachine } from '@keelform/core';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { inspector } from './index.ts';
import { show, texts } from './testing.ts';

const schema = v.object({ name: v.string() });

test("charts a form's machine and its fields' in the form's card, each once", async () => {
  const form = createForm({ schema, inspect: inspector('All') });
  show(form, { label: 'All' });
  await expect.poll(() => texts('[data-card="All"] .chart code')).toEqual(['form']);
  form.field('name').focus();
  await form.submit();
  expect(texts('[data-card="All"] .chart code')).toEqual(['form', 'field name']);
  expect(texts('[data-card="All"] [aria-current] > span')).toEqual(
    expect.arrayContaining(['submitted', 'focused']),
  );
});

test('charts only the machines named, however often a component renders', async () => {
  inspector('Named', formMachine);
  const form = createForm({ schema, inspect: inspector('Named', formMachine) });
  form.field('name').focus();
  await form.submit();
  expect(texts('[data-card="Named"] .chart code')).toEqual(['form']);
});

test('hands the chart of an actor that has stopped to the next', () => {
  const inspect = inspector('Reused', fieldMachine);
  for (const field of [createTextField({ inspect }), createTextField({ inspect })]) {
    field.focus();
    field.dispose();
  }
  expect(texts('[data-card="Reused"] .chart')).toHaveLength(1);
});
