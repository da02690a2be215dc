import { createField } from '@keelform/core';
import * as v from 'valibot';
import { describe, expect, onTestFinished, test } from 'vitest';
import { click, fixture, nextFrame, press, type } from '../../../../tests/support/browser/index.ts';
import { bindControl } from './bind-control.ts';
import { boundForm } from './testing.ts';

const bound = (html, schema, value) =>
  boundForm(html, { schema: v.object({ value: schema }), initial: { value } });

function enter(input, text) {
  input.value = text;
  input.dispatchEvent(new Event('input', { bubbles: true }));
}

describe('a control changes only the part of a value that it shows', () => {
  const at = new Date(2030, 0, 31, 14, 30, 15, 250);

  // Firefox and WebKit may have no month input, and then show the whole date as text.
  const isSupported = ([type]) =>
    Object.assign(document.createElement('input'), { type }).type === type;

  test.each(
    [
      ['date', '2030-03-02', new Date(2030, 2, 2, 14, 30, 15, 250)],
      ['month', '2030-03', new Date(2030, 2, 31, 14, 30, 15, 250)],
      ['month', '2030-02', new Date(2030, 1, 28, 14, 30, 15, 250)],
      ['datetime-local', '2030-01-31T09:00', new Date(2030, 0, 31, 9, 0, 15, 250)],
    ].filter(isSupported),
  )('%s, set to %s by way of an empty input', (kind, text, expected) => {
    const { form, $ } = bound(`<input name="value" type="${kind}">`, v.date(), at);
    enter($('input'), '');
    enter($('input'), text);
    expect([form.getValues().value, $('input').value]).toEqual([expected, text]);
  });

  test('seconds that are shown can be set to zero', () => {
    const { form, $ } = bound('<input name="value" type="datetime-local" step="1">', v.date(), at);
    enter($('input'), '2030-01-31T14:30:00');
    expect(form.getValues().value).toEqual(new Date(2030, 0, 31, 14, 30));
  });

  test('a date that follows a reset to none starts at midnight', () => {
    const { form, $ } = bound('<input name="value" type="date">', v.date(), at);
    form.reset({});
    enter($('input'), '2030-03-02');
    expect(form.getValues().value).toEqual(new Date(2030, 2, 2));
  });
});

describe('an edit that is taken back leaves the form clean', () => {
  test.each([
    ['a box for null', '<input name="value" type="checkbox">', v.nullable(v.boolean()), null],
    [
      'boxes in another order',
      '<input name="value" type="checkbox" value="a"><input name="value" type="checkbox" value="b">',
      v.array(v.string()),
      ['b', 'a'],
    ],
  ])('%s', async (_, html, schema, value) => {
    const { form, $ } = bound(html, schema, value);
    await click($('input'));
    expect(form.getSnapshot().dirty).toBe(true);
    await click($('input'));
    expect([form.getSnapshot().dirty, form.getValues().value]).toEqual([false, value]);
  });

  test.each([
    ['line breaks from Windows', '<textarea name="value"></textarea>', 'a\r\nb'],
    ['a line break that an input cannot show', '<input name="value">', 'a\nb'],
  ])('%s', async (_, html, value) => {
    const { form, $ } = bound(html, v.string(), value);
    await click($('[name=value]'));
    await press('End');
    await type('x');
    expect([$('[name=value]').value.includes('x'), form.getSnapshot().dirty]).toEqual([true, true]);
    await press('Backspace', 'Tab');
    expect([form.getSnapshot().dirty, form.getValues()]).toEqual([false, form.getInitial()]);
  });

  test('a colour in capitals', () => {
    const { form, $ } = bound('<input name="value" type="color">', v.string(), '#AABBCC');
    enter($('input'), '#000000');
    enter($('input'), '#aabbcc');
    expect(form.getSnapshot().dirty).toBe(false);
  });
});

describe('a control that cannot be empty', () => {
  const html = '<input name="level" type="range" max="10"><input name="tint" type="color">';
  const schema = v.object({ level: v.number(), tint: v.string() });
  const shown = { level: 5, tint: '#000000' };

  test('gives an empty field what it shows, and the form stays clean', async () => {
    const { form, $ } = boundForm(html, { schema });
    expect([form.getValues(), form.getSnapshot().dirty]).toEqual([shown, false]);
    enter($('input'), '7');
    form.reset({});
    expect([form.getValues(), form.getSnapshot().dirty, $('input').value]).toEqual([
      shown,
      false,
      '5',
    ]);
    form.load({ level: 2 });
    expect(await form.submit()).toMatchObject({ output: { level: 2 } });
  });

  test('in a new row leaves the initial rows as they are', async () => {
    const initial = { rows: [{ level: 1 }] };
    const { element, form } = boundForm('', {
      schema: v.object({ rows: v.array(v.object({ level: v.number() })) }),
      initial,
    });
    form.list('rows').insert(0, {});
    element.innerHTML =
      '<input name="rows.0.level" type="range"><input name="rows.1.level" type="range">';
    await nextFrame();
    expect([form.getValues().rows, form.getInitial()]).toEqual([
      [{ level: 50 }, { level: 1 }],
      initial,
    ]);
  });

  test('lets the user empty a box for the same field, and type another number', async () => {
    const { form, $ } = bound(
      '<input name="value"><input name="value" type="range">',
      v.number(),
      3,
    );
    await click($('input'));
    await press('End', 'Backspace');
    expect([$('input').value, form.getValues().value]).toEqual(['', undefined]);
    await type('75');
    expect([$('input').value, $('[type=range]').value]).toEqual(['75', '75']);
    expect([form.getValues(), form.getInitial()]).toEqual([{ value: 75 }, { value: 3 }]);
  });

  test('does so for a field with no form too', () => {
    const field = createField();
    onTestFinished(bindControl(fixture('<input type="range">'), field));
    expect(field.getSnapshot()).toMatchObject({ value: 50, dirty: false });
  });
});

test('a slider shows a value that came before the bound that allows it', async () => {
  const { form, $ } = bound('<input name="value" type="range" max="100">', v.number(), 10);
  form.setValues({ value: 150 });
  $('input').max = '200';
  await nextFrame();
  expect($('input').value).toBe('150');
  expect(await form.submit()).toMatchObject({ output: { value: 150 } });
});

test("the model has the text that a listener of the page's has rewritten", async () => {
  const { form, $ } = bound('<input name="value">', v.string(), '');
  $('input').addEventListener('input', ({ target }) => (target.value = target.value.slice(0, 2)));
  await click($('input'));
  await type('123');
  expect(form.getValues().value).toBe('12');
});
