import { createField, createForm } from '@keelform/core';
import * as v from 'valibot';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import {
  click,
  fixture,
  paste,
  press,
  redo,
  selectAll,
  type,
  undo,
} from '../../../../tests/support/browser/index.ts';
import {
  cardFormat,
  dateFormat,
  localeFormat,
  numberFormat,
  patternFormat,
} from '../../../formats/src/index.ts';
import { phoneFormat } from '../../../formats/src/phone.ts';
import { marked } from '../../../../tests/support/browser/text.ts';
import { controlAttributes } from '../adapter/index.ts';
import { boundForm, unboundForm } from '../form/testing.ts';
import { bindInput } from './bind-input.ts';
import { bindings, fill, shown } from './formats.fixture.ts';

const english = numberFormat({ locale: 'en-US' });
const dollars = numberFormat({ locale: 'en-US', style: 'currency', currency: 'USD' });
const zip = patternFormat('00000-0000');
const times = (count, key) => Array(count).fill(key);

describe.each(Object.entries(bindings))('through %s', (_, bind) => {
  async function focused(format, initial?) {
    const { input, field } = bind(format, initial);
    await click(input);
    await press('End');
    return { input, field, value: () => field.getSnapshot().value };
  }

  test('groups digits as they are typed, and writes the rest on leaving', async () => {
    const { input, value } = await focused(dollars);
    await type('-1234.');
    expect(shown(input)).toBe('-1,234.|');
    await type('5');
    await press('Tab');
    expect([input.value, value()]).toEqual(['-$1,234.50', -1234.5]);
  });

  test('keeps a typed comma that could be a decimal sign', async () => {
    const { input, field } = await focused(english);
    await type('1234,56');
    await press('Tab');
    expect(input.value).toBe('1234,56');
    expect(field.getSnapshot().shownErrors[0]).toMatch('separator');
  });

  test('tells a paste over the text from a Backspace that gives the same text', async () => {
    const { input, field, value } = await focused(english, 123456);
    await selectAll();
    await paste('123,45');
    expect([input.value, field.getSnapshot().valid]).toEqual(['123,45', false]);
    field.set(123456);
    await press('End', 'Backspace');
    expect([shown(input), value()]).toEqual(['12,345|', 12345]);
  });

  test('keeps the caret with its character', async () => {
    const { input } = await focused(english, 123456);
    await press('Home', 'ArrowRight');
    await type('98');
    expect(shown(input)).toBe('19,8|23,456');
  });

  test('Backspace and Delete step over a separator', async () => {
    const { input } = await focused(zip, '123456789');
    await press(...times(4, 'ArrowLeft'), 'Backspace');
    expect(shown(input)).toBe('1234|6-789');
    await press('ArrowRight', 'Delete');
    expect(shown(input)).toBe('12346|-89');
  });

  test('refuses a key in a full pattern, and keeps the tail and the caret', async () => {
    const { input, value } = await focused(zip, '123456789');
    await press('Home', 'ArrowRight');
    await type('0');
    expect([shown(input), value()]).toEqual(['1|2345-6789', '123456789']);
  });

  test('changes one part of a date', async () => {
    const { input, value } = await focused(dateFormat({ locale: 'en-GB' }));
    await type('31011990');
    await press(...times(4, 'ArrowLeft'), 'Backspace');
    await type('3');
    expect([shown(input), value()]).toEqual(['31/03|/1990', '1990-03-31']);
  });

  test('takes the country code off a pasted phone number', async () => {
    const { input, value } = await focused(phoneFormat({ country: 'US' }));
    await paste('+1-333-456-7890');
    expect([shown(input), value()]).toEqual(['(333) 456-7890|', '+13334567890']);
  });

  test('undoes and redoes to the very texts that were shown', async () => {
    const { input, value } = await focused(english);
    await type('1234');
    await paste('56');
    await undo();
    expect([shown(input), value()]).toEqual(['1,234|', 1234]);
    await redo();
    expect([shown(input), value()]).toEqual(['123,456|', 123456]);
    await type(',');
    await undo();
    expect([shown(input), value()]).toEqual(['123,456|', 123456]);
  });

  test('takes what autofill writes', async () => {
    const { input, value } = await focused(cardFormat(), '4111');
    input.value = '378282246310005';
    input.dispatchEvent(new Event('input', { bubbles: true }));
    expect([input.value, value()]).toEqual(['3782 822463 10005', '378282246310005']);
  });

  test('keeps a key that repeats the selected text', async () => {
    const { input, value } = await focused(english, 1);
    await selectAll();
    await type('15');
    expect([marked(input), value()]).toEqual(['15|', 15]);
  });

  test('puts the caret after a paste that is laid out as the text that it replaced', async () => {
    const { input } = await focused(dateFormat({ locale: 'en-GB' }), '1990-01-31');
    await selectAll();
    await paste('31011990');
    await press('Backspace');
    expect(marked(input)).toBe('31/01/199|');
  });

  test('gives back the selection for a key that it refuses, and for no other', async () => {
    const { input } = await focused(zip, '123');
    await press('Shift+ArrowLeft');
    await type('x');
    expect(marked(input)).toBe('12|3|');
    await type('34');
    expect(marked(input)).toBe('1234|');
  });

  test('undo does not reach behind a switch of the locale', async () => {
    let language = 'en-US';
    const format = localeFormat(
      () => language,
      (locale) => numberFormat({ locale }),
    );
    const { input, field, value } = await focused(format);
    await type('1234');
    await paste('5');
    language = 'de-DE';
    field.revalidate();
    await press('Mod+z');
    expect([input.value, value()]).toEqual(['12.345', 12345]);
  });

  test.each([
    ['set', (field) => field.set(7000), '7,000'],
    ['reset', (field) => field.reset(), '5'],
  ])('undo goes back to what %s wrote, and no further', async (_, write, text) => {
    const { input, field } = await focused(english, 5);
    await type('234');
    write(field);
    await press('End');
    await type('111');
    await press('Mod+z', 'Mod+z');
    expect([input.value, field.getSnapshot().text]).toEqual([text, text]);
  });

  describe.each(['with', 'without'])('%s the focus', (focus) => {
    test.each([
      ['en-US', 123456, '123,45'],
      ['de-DE', 1250, '1.25'],
    ])('reads a fill in %s as a whole text, and not as a key', async (locale, initial, text) => {
      const { input, field } = await (focus === 'with' ? focused : bind)(
        numberFormat({ locale }),
        initial,
      );
      fill(input, text);
      expect([input.value, field.getSnapshot().value]).toEqual([text, text]);
      expect(field.getSnapshot().errors[0]).toMatch('separator');
    });
  });

  test('reads what a keyboard on the page inserts as a key', async () => {
    const { input, value } = await focused(english, 12345);
    fill(input, `${input.value}6`);
    expect([input.value, value()]).toEqual(['123,456', 123456]);
  });

  test('tells a fill from the key before it, and undoes it', async () => {
    const { input, value } = await focused(english, 123456);
    await press('Backspace');
    await type('6');
    fill(input, '123,45');
    expect(value()).toBe('123,45');
    await press('Mod+z');
    expect([input.value, value()]).toEqual(['123,456', 123456]);
  });

  test('sets the keypad and the direction', async () => {
    const { input } = await focused(dollars);
    expect([input.getAttribute('inputmode'), input.dir]).toEqual(['decimal', 'ltr']);
  });
});

describe('in a form', () => {
  const options = {
    schema: v.object({ price: v.number(), card: v.string() }),
    fields: { price: { format: dollars }, card: { format: cardFormat() } },
  };
  const initial = { price: 1234.5, card: '4242424242424242' };

  test('a card number runs from left to right in a page that does not', async () => {
    const { $ } = boundForm('<p dir="rtl"><input name="card"></p>', { ...options, initial });
    expect(getComputedStyle($('input')).direction).toBe('ltr');
    expect($('input').value).toBe('4242 4242 4242 4242');
  });

  test('the markup has the last word, and is left as it was', () => {
    const { $, unbind } = boundForm('<input name="price" inputmode="text">', options);
    expect($('input').getAttribute('inputmode')).toBe('text');
    unbind();
    expect([$('input').getAttribute('inputmode'), $('input').dir]).toEqual(['text', '']);
  });

  test('Enter submits the value, and a reset shows the first text', async () => {
    const onSubmit = vi.fn(() => ({ errors: { price: ['Too much.'] } }));
    const { $ } = boundForm('<input name="price"><button></button><button type="reset"></button>', {
      ...options,
      initial,
      onSubmit,
    });
    await click($('input'));
    await selectAll();
    await type('9000.5');
    await press('Enter');
    await vi.waitFor(() => expect(onSubmit.mock.calls[0][0].price).toBe(9000.5));
    await click($('[type=reset]'));
    expect($('input').value).toBe('$1,234.50');
  });

  test('a text that came with no event is read whole', async () => {
    const { $, form } = boundForm('<input name="price"><button type="button"></button>', {
      ...options,
      fields: { price: { format: english } },
      initial: { price: 123456 },
    });
    await click($('input'));
    $('input').value = '123,45';
    await press('Tab');
    expect([$('input').value, form.getValues().price]).toEqual(['123,45', '123,45']);
  });

  test('the server renders the text, and never a card', () => {
    const form = createForm({ ...options, initial });
    onTestFinished(form.dispose);
    expect(controlAttributes(form.field('price')).value).toBe('$1,234.50');
    expect(controlAttributes(form.field('card'))).not.toHaveProperty('value');
  });

  test.each([
    ['2000', '2,000', 2000],
    ['$1,23.50', '$1,23.50', '$1,23.50'],
  ])('reads %s, typed before the script came', (typed, text, value) => {
    const { $, bind, form } = unboundForm('<input name="price" value="$1,234.50">', {
      ...options,
      initial,
    });
    $('input').value = typed;
    bind();
    expect([$('input').value, form.getValues().price]).toEqual([text, value]);
  });
});

test('an input that is not for text says so', () => {
  expect(() =>
    bindInput(fixture('<input type="number">'), createField({ format: english })),
  ).toThrow('needs an input for text, not type="number"');
});
