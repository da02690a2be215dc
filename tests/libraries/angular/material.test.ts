import { createForm } from '@keelform/core';
import * as v from 'valibot';
import { describe, expect, onTestFinished, test } from 'vitest';
import manual from '../../../docs/angular.md?raw';
import { forbidWarnings, settle } from '../../conformance/harness.ts';
import { click, fixture, press, selectAll, type } from '../../support/browser/index.ts';
import { expectInManual } from '../manual.ts';
import { checkLibrary, kinds, pick } from '../table.ts';
import { Booking } from './booking.ts';
import source from './booking.ts?raw';
import { mount, shows } from './mount.ts';

const inField = (control) => `
  <mat-form-field>
    <mat-label>Label</mat-label>
    ${control}
    <mat-error>Wrong</mat-error>
  </mat-form-field>`;

const each = (tag) =>
  `@for (one of countries; track one.id) { <${tag} [value]="one.id">{{ one.label }}</${tag}> }`;

const markup = {
  text: inField('<input matInput [kfControl]="field" />'),
  number: inField('<input matInput type="number" [kfControl]="field" />'),
  select: inField(`<mat-select [kfControl]="field">${each('mat-option')}</mat-select>`),
  multiple: inField(`<mat-select multiple [kfControl]="field">${each('mat-option')}</mat-select>`),
  date: inField(
    '<input matInput [matDatepicker]="picker" [kfControl]="field" /><mat-datepicker #picker />',
  ),
};

checkLibrary('Angular Material', {
  text: { mount: shows(markup.text) },
  number: { mount: shows(markup.number) },
  select: {
    mount: shows(markup.select),
    target: 'mat-select',
    shown: (target) => target.querySelector('.mat-mdc-select-value').textContent.trim(),
  },
  multiple: {
    mount: shows(markup.multiple),
    target: 'mat-select',
    shown: (target) => target.querySelector('.mat-mdc-select-value').textContent.trim(),
    async enter(target) {
      await click(target);
      await pick('Norway');
      await press('Escape');
    },
  },
  autocomplete: {
    kind: 'select',
    mount: shows(
      inField(`
        <input matInput [matAutocomplete]="list" [kfControl]="field" />
        <mat-autocomplete #list [displayWith]="labelOf">${each('mat-option')}</mat-autocomplete>`),
    ),
  },
  radio: {
    kind: 'select',
    mount: shows(
      `<mat-radio-group [kfControl]="field">${each('mat-radio-button')}</mat-radio-group>`,
    ),
    target: (root) => root.querySelector(':checked') ?? root.querySelector('input'),
    enter: (_, root) => click(root.querySelector('[value=NO]')),
    shown: (target) => target.labels[0].textContent.trim(),
  },
  checkbox: { mount: shows('<mat-checkbox [kfControl]="field">Yes</mat-checkbox>') },
  switch: {
    kind: 'checkbox',
    mount: shows('<mat-slide-toggle [kfControl]="field">On</mat-slide-toggle>'),
    target: '[role=switch]',
  },
  date: {
    mount: shows(markup.date),
    display: (date) => date.toLocaleDateString('en-US'),
    enter: (target) =>
      click(target)
        .then(selectAll)
        .then(() => type('1/20/2030')),
  },
});

describe('mat-form-field', () => {
  forbidWarnings();

  async function open(kind, schema = kinds[kind].schema) {
    const sent = [];
    const form = createForm({
      schema: v.object({ value: schema }),
      initial: { value: kinds[kind].invalid },
      onSubmit: (output) => void sent.push(output),
    });
    const container = fixture('<div></div>');
    onTestFinished(await shows(markup[kind])(container, form));
    await settle();
    const has = (selector) => !!container.querySelector(selector);
    const look = () => ({
      red: has('.mat-form-field-invalid'),
      message: has('mat-error'),
      floats: has('.mdc-floating-label--float-above'),
    });
    return { form, container, look, sent };
  }

  test.each(Object.keys(markup))(
    'shows the error of a %s, and then a loaded value',
    async (kind) => {
      const { form, container, look } = await open(kind);
      expect(look()).toEqual({ red: false, message: false, floats: false });
      await form.submit();
      await expect.poll(look).toMatchObject({ red: true, message: true });
      await expect
        .poll(() => document.activeElement.getAttribute('aria-describedby'))
        .toBe(container.querySelector('mat-error').id);

      document.activeElement.blur();
      await settle();
      form.reset();
      await expect.poll(look).toEqual({ red: false, message: false, floats: false });
      form.load({ value: kinds[kind].loaded });
      await expect.poll(look).toEqual({ red: false, message: false, floats: true });
    },
  );

  test('keeps and refuses text that is no date, though the date is optional', async () => {
    const { form, container, look, sent } = await open('date', v.optional(v.date()));
    const input = container.querySelector('input');
    await click(input);
    await type('soon');
    await form.submit();
    await expect.poll(look).toMatchObject({ red: true });
    expect([input.value, sent]).toEqual(['soon', []]);
    form.reset();
    await expect.poll(() => input.value).toBe('');
  });
});

test("the manual's recipe shows its errors, and then sends what was entered", async () => {
  expectInManual(manual, source);
  const page = fixture('<div></div>');
  onTestFinished(await mount(page, Booking));
  await click(page.querySelector('button'));
  await expect
    .poll(() => [...page.querySelectorAll('mat-error')].map((one) => one.textContent))
    .toEqual(['Enter a name.', 'Choose a cabin.']);
  await type('Ada');
  expect(new FormData(page.querySelector('form')).get('guest')).toBe('Ada');
  await click(page.querySelector('mat-checkbox input'));
  await click(page.querySelector('mat-select'));
  await pick('Aft');
  await pick('Book', 'button');
  await expect
    .poll(() => page.querySelector('output').textContent)
    .toBe(JSON.stringify({ guest: 'Ada', cabin: 'aft', meals: true }));
});
