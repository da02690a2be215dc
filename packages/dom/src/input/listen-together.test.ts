import { createTextField } from '@keelform/core';
import { expect, test, vi } from 'vitest';
import { fixture } from '../../../../tests/support/browser/index.ts';
import { bindInput } from './bind-input.ts';

test("a form's controls share one listener for its reset, which goes with the last of them", () => {
  const form = fixture(`<form>${'<input>'.repeat(3)}</form>`);
  const [add, remove] = [vi.spyOn(form, 'addEventListener'), vi.spyOn(form, 'removeEventListener')];
  const resets = (spy) => spy.mock.calls.filter(([type]) => type === 'reset').length;
  const fields = [...form.elements].map(() => createTextField());
  const unbinds = fields.map((field, index) => bindInput(form.elements[index], field));
  expect(resets(add)).toBe(1);

  for (const field of fields) field.input('typed');
  unbinds[0]();
  form.reset();
  expect(fields.map((field) => field.getSnapshot().value)).toEqual(['typed', '', '']);
  expect(resets(remove)).toBe(0);
  for (const unbind of unbinds) unbind();
  expect(resets(remove)).toBe(1);
});
