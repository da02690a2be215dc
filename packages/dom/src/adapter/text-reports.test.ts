import { createForm, createTextField } from '@keelform/core';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { click, fixture, press, type } from '../../../../tests/support/browser/index.ts';
import { dateFormat, numberFormat } from '../../../formats/src/index.ts';
import { asComponent, fill, lone, shown } from '../input/formats.fixture.ts';

describe('a component that reports later than the event', () => {
  function late() {
    const { input, field } = lone(numberFormat({ locale: 'en-US' }), 123456);
    const { onChange } = asComponent(input, field);
    const texts = [];
    input.oninput = () => texts.push(input.value);
    function report() {
      for (const text of texts.splice(0)) onChange(text);
      return field.getSnapshot().value;
    }
    return { input, report };
  }

  test.each([
    ['at once', () => undefined],
    ['after it has put its old text back', (input) => (input.value = '123,456')],
    ['after the user has left', (input) => input.blur()],
  ])('has a key read as a key, %s', async (_, meanwhile) => {
    const { input, report } = late();
    await click(input);
    await press('End', 'Backspace');
    meanwhile(input);
    expect(report()).toBe(12345);
  });

  test('has a key read as a key, though it does not report its focus', async () => {
    const { input, report } = late();
    input.onfocus = null;
    await click(input);
    await press('End', 'Backspace');
    expect(report()).toBe(12345);
  });

  test.each(['with', 'without'])('has a fill read whole, %s the focus', async (focus) => {
    const { input, report } = late();
    if (focus === 'with') await click(input);
    fill(input, '123,45');
    expect(report()).toBe('123,45');
  });
});

test('a text that a component found with no event is read whole', async () => {
  const { input, field } = lone(numberFormat({ locale: 'en-US' }), 123456);
  const { onChange } = asComponent(input, field);
  await click(input);
  onChange((input.value = '123,45'));
  expect(field.getSnapshot().value).toBe('123,45');
});

test('the buttons of a keypad are read as keys', async () => {
  const { input, field } = lone(numberFormat({ locale: 'en-US' }), 1234);
  const { onChange } = asComponent(input, field);
  const five = input.nextElementSibling;
  five.textContent = '5';
  five.onclick = () => onChange(`${input.value}5`);
  await click(five);
  expect(input.value).toBe('12,345');
});

test('the caret stays with its character though the component restores its own', async () => {
  const { input, field } = lone(dateFormat({ locale: 'en-GB' }));
  const { onChange } = asComponent(input, field);
  input.oninput = async () => {
    const fromEnd = input.value.length - input.selectionEnd;
    onChange(input.value);
    await Promise.resolve();
    input.setSelectionRange(input.value.length - fromEnd, input.value.length - fromEnd);
  };
  await click(input);
  await type('31011990');
  input.setSelectionRange(3, 3);
  await press('Backspace');
  expect(shown(input)).toBe('3|/01/1990');
});

test('without a format, the caret stays where the app puts it after a correction', async () => {
  const input = fixture('<input>');
  const { onChange } = asComponent(
    input,
    createTextField({ transform: (text) => text.toUpperCase() }),
  );
  input.oninput = () => {
    onChange(input.value);
    input.setSelectionRange(0, 0);
  };
  await click(input);
  await type('a');
  expect(shown(input)).toBe('|A');
});

test("a script's blur in a row counts at once", () => {
  const field = createForm({
    schema: v.object({ sums: v.array(v.number()) }),
    fields: { 'sums.*': { format: numberFormat({ locale: 'en', minimumFractionDigits: 2 }) } },
    initial: { sums: [1] },
  }).field('sums.0');
  const input = fixture('<input>');
  asComponent(input, field);
  fill(input, '1.5');
  input.dispatchEvent(new FocusEvent('blur'));
  expect(field.getSnapshot()).toMatchObject({ text: '1.50', touched: true });
});
