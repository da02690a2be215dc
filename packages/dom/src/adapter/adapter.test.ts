import { createField, createForm, createTextField } from '@keelform/core';
import * as v from 'valibot';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { click, fixture, press, type } from '../../../../tests/support/browser/index.ts';
import { controlAttributes, fieldHandlers, hostView, rememberFocus } from './index.ts';

describe('controlAttributes', () => {
  const day = new Date('2024-02-29T00:00:00Z');

  test.each([
    ['text', {}, { value: 'text' }],
    [0, {}, { value: '0' }],
    [undefined, {}, {}],
    [false, {}, { checked: false }],
    [day, {}, { value: '2024-02-29' }],
    [day, { inputType: 'month' }, { value: '2024-02' }],
    [['a', 'b'], {}, { value: ['a', 'b'] }],
    [['a', 'b'], { choice: 'b' }, { value: 'b', checked: true }],
    [2, { choice: 1 }, { value: '1', checked: false }],
    [new File([], 'a.txt'), {}, {}],
  ])('spells %o with %o as %o', (initial, options, attributes) => {
    expect(controlAttributes(createField({ initial }), options)).toStrictEqual(attributes);
  });

  test('spells an instant in local time for a date input, and as it is for any other', () => {
    const at = new Date(2030, 0, 31, 9, 30).toISOString();
    const form = createForm({
      schema: v.object({ at: v.pipe(v.string(), v.isoTimestamp()) }),
      initial: { at },
    });
    const spell = (inputType) => controlAttributes(form.field('at'), { inputType }).value;
    expect([spell('datetime-local'), spell(undefined)]).toEqual(['2030-01-31T09:30', at]);
  });

  test('names a field of a form, and leaves a secret out', () => {
    const schema = v.object({ pin: v.string() });
    const form = createForm({ schema, fields: { pin: { secret: true } }, initial: { pin: '12' } });
    expect(controlAttributes(form.field('pin'))).toStrictEqual({ name: 'pin' });
  });
});

describe('fieldHandlers', () => {
  function connect(html, field) {
    const element = fixture(html);
    element.addEventListener('input', fieldHandlers(field).onChange);
    return element;
  }

  test('reads a checkbox and a number from their events', async () => {
    const [flag, count] = [createField({ initial: false }), createField()];
    await click(connect('<input type="checkbox">', flag));
    connect('<input type="number">', count).focus();
    await type('7');
    expect([flag, count].map((field) => field.getSnapshot().value)).toEqual([true, 7]);
    await press('Backspace');
    expect(count.getSnapshot().value).toBe(undefined);
  });

  test('keeps a password that is over the limit whole', async () => {
    const field = createTextField({ maxLength: 2 });
    await click(connect('<input type="password">', field));
    await type('abc');
    expect([field.secret, field.getSnapshot().value]).toEqual([true, 'abc']);
  });

  test('takes a value with no element, even one that has a target', () => {
    const [text, link] = [createTextField({ maxLength: 2 }), createField()];
    fieldHandlers(text).onChange('abc');
    expect(text.getSnapshot().value).toBe('ab');
    fieldHandlers(text).onChange(null);
    expect(text.getSnapshot().value).toBe('');
    fieldHandlers(link).onChange({ target: '_blank' });
    expect(link.getSnapshot().value).toEqual({ target: '_blank' });
  });
});

test('rememberFocus gives a moved input its focus and caret back, but takes it from no other', async () => {
  const list = fixture('<div><input value="ac"><input></div>');
  const [moved, other] = list.children;
  moved.focus();
  moved.setSelectionRange(1, 1);
  const restore = rememberFocus();
  list.append(moved);
  expect(document.activeElement).toBe(document.body);
  restore();
  await type('b');
  expect(moved.value).toBe('abc');
  other.focus();
  restore();
  expect(document.activeElement).toBe(other);
});

describe('hostView', () => {
  test('hides with the page, and goes when the page is unloaded', () => {
    const lines = [];
    const host = hostView(() => ({
      onAppear: () => lines.push('appear'),
      onDisappear: () => lines.push('disappear'),
      onDismiss: (reason) => lines.push(reason),
    }));
    const hidden = vi.spyOn(document, 'hidden', 'get').mockReturnValue(false);
    onTestFinished(() => hidden.mockRestore());
    const listen = vi.spyOn(window, 'addEventListener');
    host.setVisible(true);
    // A real `pagehide` would reach the test runner too.
    const page = Object.fromEntries(listen.mock.calls);
    listen.mockRestore();

    for (const state of [true, false]) {
      hidden.mockReturnValue(state);
      document.dispatchEvent(new Event('visibilitychange'));
    }
    expect(lines.splice(0)).toEqual(['appear', 'disappear', 'appear']);
    page.pagehide({ persisted: true });
    page.pageshow();
    page.pagehide({ persisted: false });
    host.remove();
    expect(lines).toEqual(['disappear', 'appear', 'disappear', 'unloaded']);
  });
});
