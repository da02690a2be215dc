import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import {
  click,
  ime,
  nextFrame,
  press,
  type,
  undo,
} from '../../../../tests/support/browser/index.ts';
import { numberFormat, patternFormat } from '../../../formats/src/index.ts';
import { boundForm } from '../form/testing.ts';
import { bindings, shown } from './formats.fixture.ts';

describe.each(Object.entries(bindings))('through %s', (_, bind) => {
  test('wide digits are left to the input method, and then laid out as one edit', async () => {
    const { input, field } = bind(patternFormat('00-00'));
    await click(input);
    await ime.compose('１２３');
    await ime.compose('１２３４');
    expect(input.value).toBe('１２３４');
    await ime.commit('１２３４');
    expect([shown(input), field.getSnapshot().value]).toEqual(['12-34|', '1234']);
    await undo();
    expect([input.value, field.getSnapshot().composing]).toEqual(['', false]);
  });

  test.each([
    [patternFormat('AA-00 A'), ['A|', 'AB|', 'AB-1|', 'AB-12|', 'AB-12 C|', 'AB-12 C|'], 'ab12cd'],
    [
      numberFormat({ locale: 'en' }),
      ['1|', '12|', '123|', '1,234|', '1234,|', '1234,5|'],
      '1234,5',
    ],
  ])(
    'a key that comes as a composition of its own is taken once, at once',
    async (format, texts, keys) => {
      const { input } = bind(format);
      await click(input);
      const seen = [];
      for (const key of keys) {
        await ime.compose(key);
        await ime.commit(key);
        seen.push(shown(input));
      }
      expect(seen).toEqual(texts);
    },
  );

  test('a write during a composition does not leave the field composing', async () => {
    const { input, field } = bind(numberFormat({ locale: 'en' }));
    await click(input);
    await ime.compose('１２');
    field.reset();
    await type('56789');
    expect([shown(input), field.getSnapshot().composing]).toEqual(['56,789|', false]);
  });

  test('a key ends a composition that a script has broken off', async () => {
    const { input, field } = bind(numberFormat({ locale: 'en' }));
    await click(input);
    await ime.compose('１２');
    input.value = '';
    await type('3');
    expect(field.getSnapshot().composing).toBe(false);
  });

  test('undo does not reach behind a write that came during a composition', async () => {
    const { input, field } = bind(numberFormat({ locale: 'en' }), 1234);
    await click(input);
    await press('End');
    await ime.compose('５');
    field.set(9);
    await ime.cancel();
    await undo();
    expect([input.value, field.getSnapshot().value]).toEqual(['9', 9]);
  });

  test('a composition in a full pattern is refused, and the tail stays', async () => {
    const { input, field } = bind(patternFormat('00-00'), '1234');
    await click(input);
    await press('Home', 'ArrowRight');
    await ime.compose('９');
    await ime.commit('９');
    expect([shown(input), field.getSnapshot().value]).toEqual(['1|2-34', '1234']);
  });
});

test('a half-typed amount stays as it is while its row moves, until the user leaves it', async () => {
  const { element, form, $ } = boundForm('<input name="prices.0"><input name="prices.1">', {
    schema: v.object({ prices: v.array(v.optional(v.number())) }),
    fields: { 'prices.*': { format: numberFormat({ locale: 'en', minimumFractionDigits: 2 }) } },
    initial: { prices: [undefined, 7] },
  });
  const [input, other] = [$('input'), $('input + input')];
  await click(input);
  await type('12.');
  form.list('prices').move(0, 1);
  [input.name, other.name] = [other.name, input.name];
  element.append(input);
  await nextFrame();
  await type('5');
  expect([shown(input), form.getValues().prices]).toEqual(['12.5|', [7, 12.5]]);
  input.blur();
  await nextFrame();
  expect(input.value).toBe('12.50');
});
