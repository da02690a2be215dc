import { Component, forwardRef, inject, signal } from '@angular/core';
import { NG_VALUE_ACCESSOR, NgControl, Validators } from '@angular/forms';
import { KfControl, KfForm } from '@keelform/angular';
import { KfBridge } from '@keelform/angular/forms';
import { createForm, createTextField } from '@keelform/core';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { forbidWarnings, settle, show } from '../../../tests/conformance/harness.ts';
import { asCountry, norway, trip } from '../../../tests/conformance/models.ts';
import { click, type } from '../../../tests/support/browser/index.ts';
import { adapterOf } from './adapter.ts';
import { PROPS } from './fixtures.ts';

@Component({
  selector: 'library-picker',
  providers: [{ provide: NG_VALUE_ACCESSOR, useExisting: forwardRef(() => Picker), multi: true }],
  template: `
    <input name="country" [value]="shown()?.label ?? ''" [disabled]="disabled()" />
    <button type="button" (click)="pick(norway)">Pick</button>
    <button type="button" (click)="pick(null)">Clear</button>
  `,
})
class Picker {
  norway = norway;
  shown = signal(null);
  disabled = signal(false);
  control = inject(NgControl);
  writeValue = (value) => this.shown.set(value);
  setDisabledState = (disabled) => this.disabled.set(disabled);
  registerOnChange = (report) => (this.report = report);
  registerOnTouched = (touch) => (this.touch = touch);

  constructor() {
    inject(PROPS)().expose(this);
  }

  pick(country) {
    this.shown.set(country);
    this.report(country);
  }
}

@Component({
  selector: 'test-trip',
  imports: [KfBridge, KfForm, Picker],
  template: `
    <form [kfForm]="props().form">
      <library-picker [kfControl]="props().form.field('country')" [kfControlOptions]="asCountry" />
    </form>
  `,
})
class Trip {
  props = inject(PROPS);
  asCountry = asCountry;
}

@Component({
  selector: 'test-both',
  imports: [KfBridge, KfControl],
  template: `<input matInput [kfControl]="props().field" [kfControlOptions]="props().options" />`,
})
class Both {
  props = inject(PROPS);
}

@Component({
  selector: 'test-unbridged',
  imports: [KfControl],
  template: `<input matInput [kfControl]="field" />`,
})
class Unbridged {
  field = createTextField();
}

const adapter = adapterOf({ Trip, Both, Unbridged });

async function open(country) {
  const sent = [];
  const onSubmit = (output) => void sent.push(output.country);
  const form = createForm({ ...trip, initial: { country }, onSubmit });
  let picker;
  const page = await show(adapter, 'Trip', { form, expose: (made) => (picker = made) });
  return { form, page, picker, sent };
}

describe('KfBridge', () => {
  forbidWarnings();

  test("gives an accessor the field, and never sends the accessor's text", async () => {
    const { page, sent } = await open('US');
    expect(page.get('input').value).toBe('United States');
    page.get('form').requestSubmit();
    await expect.poll(() => sent).toEqual(['US']);
  });

  test('takes a pick, and null as no value', async () => {
    const { form, page } = await open(undefined);
    const [pick, clear] = page.all('button');
    await click(pick);
    expect(form.getValues().country).toBe('NO');
    await click(clear);
    expect(form.getValues().country).toBeFalsy();
  });

  test('shows a component the state of its field as an NgControl', async () => {
    const { form, picker } = await open(undefined);
    const { control } = picker;
    expect([control.invalid, control.touched, control.disabled]).toEqual([false, false, null]);
    expect(control.control.hasValidator(Validators.required)).toBe(true);
    picker.touch();
    await form.submit();
    const { shownErrors } = form.field('country').getSnapshot();
    expect(control).toMatchObject({
      invalid: true,
      touched: true,
      errors: { keelform: shownErrors },
    });
    form.reset({ country: 'NO' });
    expect(control).toMatchObject({ valid: true, touched: false, value: 'NO' });
  });

  test('disables the accessor while the field is, and moves to another field', async () => {
    const { form, page } = await open('US');
    form.setValues({ lock: 'disabled' });
    await settle();
    expect(page.get('input').disabled).toBe(true);

    const other = createForm(trip);
    await page.update({ form: other });
    expect(page.get('input')).toMatchObject({ disabled: false, value: '' });
    await click(page.get('button'));
    expect([form, other].map((one) => one.getValues().country)).toEqual(['US', 'NO']);
  });

  test('binds a native control once, though KfControl is imported too', async () => {
    const [field, onTextChange] = [createTextField({ maxLength: 2 }), vi.fn()];
    const page = await show(adapter, 'Both', { field, options: { onTextChange } });
    await click(page.get('input'));
    await type('abc');
    expect([page.get('input').value, onTextChange.mock.calls]).toEqual(['ab', [['a'], ['ab']]]);
  });
});

test('KfControl alone on a matInput says what to import', async () => {
  const warn = vi.spyOn(console, 'warn').mockReturnValue();
  onTestFinished(() => warn.mockRestore());
  await show(adapter, 'Unbridged', {});
  expect(warn.mock.calls).toEqual([
    [expect.stringContaining("KfBridge from 'keelform/angular/forms'")],
  ]);
});
