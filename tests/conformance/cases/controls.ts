import { createForm, createTextField } from '@keelform/core';
import { numberFormat } from '@keelform/formats';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { click, fixture, ime, paste, press, type, undo } from '../../support/browser/index.ts';
import { placeCaret, recorder, settle, show, untracked, withCaret } from '../harness.ts';

/** What holds for a native control and for a library's alike. */
function editing(adapter, name, props) {
  async function control(options, caret) {
    const field = createTextField(options);
    const page = await show(adapter, name, { field, ...props });
    const input = page.get('input');
    placeCaret(input, caret);
    async function state() {
      await settle();
      expect(field.getSnapshot().value).toBe(input.value);
      return withCaret(input);
    }
    return { field, input, state };
  }

  test("shows the initial value, and the program's write", async () => {
    const { field, input } = await control({ initial: 'one' }, 0);
    expect(input.value).toBe('one');
    field.set('two');
    await settle();
    expect(input.value).toBe('two');
  });

  test('keeps the caret mid-text while the model is written back late', async () => {
    const { field, state } = await control({ initial: 'ad' }, 1);
    for (const letter of 'bc') {
      await type(letter);
      const { value } = field.getSnapshot();
      await settle();
      field.set(value);
    }
    expect(await state()).toBe('abc|d');
  });

  test('takes back an edit that is refused, though the value has not changed', async () => {
    const { state } = await control({ initial: 'abcde', maxLength: 5 }, 0);
    await type('XY');
    expect(await state()).toBe('|abcde');
  });

  test('cuts a paste, and leaves the caret after what was kept', async () => {
    const { state } = await control({ initial: 'abcd', maxLength: 6 }, 2);
    await paste('1234');
    expect(await state()).toBe('ab12|cd');
  });

  test('keeps the caret through a transform', async () => {
    const { state } = await control({ initial: 'AD', transform: (text) => text.toUpperCase() }, 1);
    await type('bc');
    expect(await state()).toBe('ABC|D');
  });

  test('cuts a composition only when it ends', async () => {
    const { state } = await control({ maxLength: 2 }, 0);
    await ime.compose('ni');
    await ime.compose('nihao');
    expect(await state()).toBe('nihao|');
    await ime.commit('你好吗');
    expect(await state()).toBe('你好|');
  });

  test("shows a formatted field's text, keeps its caret, and gives the field the value", async () => {
    const form = createForm({
      schema: v.object({ price: v.number() }),
      fields: { price: { format: numberFormat({ locale: 'de-DE' }) } },
      initial: { price: 1234.5 },
    });
    const page = await show(adapter, name, { field: form.field('price'), ...props });
    const input = page.get('input');
    const state = () => settle().then(() => [withCaret(input), form.getValues().price]);
    placeCaret(input, 3);
    expect(await state()).toEqual(['1.2|34,5', 1234.5]);
    await type('09');
    expect(await state()).toEqual(['120.9|34,5', 120934.5]);
    await undo();
    expect((await state())[1]).toBe(1234.5);
    form.setValues({ price: 7000 });
    await settle();
    expect(input.value).toBe('7.000');
  });

  test('tells the field of focus and blur', async () => {
    const { field, input } = await control({}, 0);
    expect(field.getSnapshot()).toMatchObject({ focused: true, touched: false });
    input.blur();
    expect(field.getSnapshot()).toMatchObject({ focused: false, touched: true });
  });
}

export function controls(adapter) {
  describe('a native control', () => {
    editing(adapter, 'Input', { track: untracked });

    test('moves to another field, and leaves the first alone', async () => {
      const [first, second] = ['one', 'two'].map((initial) => createTextField({ initial }));
      const page = await show(adapter, 'Input', { field: first, track: untracked });
      await page.update({ field: second });
      await click(page.get('input'));
      await press('End');
      await type('!');
      await settle();
      expect([first, second].map((field) => field.getSnapshot().value)).toEqual(['one', 'two!']);
      expect(page.get('output').textContent).toBe('two!');
    });

    test('takes options, and calls the latest callbacks', async () => {
      const { log, take } = recorder();
      const optionsOf = (age) => ({ autoFocus: true, onTextChange: (text) => log(age + text) });
      const props = { field: createTextField(), options: optionsOf('old '), track: untracked };
      const page = await show(adapter, 'Input', props);
      await type('a');
      await page.update({ options: optionsOf('new ') });
      await type('b');
      expect(take()).toEqual(['old a', 'new ab']);
    });

    test('follows another errorElement, and does not take the focus again', async () => {
      const [first, second] = ['first', 'second'].map((id) => fixture(`<p id="${id}"></p>`));
      const field = createTextField({ initial: 'too long', maxLength: 2 });
      await field.validate();
      const optionsOf = (errorElement) => ({ autoFocus: true, errorElement });
      const props = { field, options: optionsOf(first), track: untracked };
      const page = await show(adapter, 'Input', props);
      const input = page.get('input');
      input.blur();
      expect(input.getAttribute('aria-describedby')).toBe('first');
      await page.update({ options: optionsOf(second) });
      expect(input.getAttribute('aria-describedby')).toBe('second');
      await page.update({ field: createTextField() });
      expect(document.activeElement).not.toBe(input);
    });

    test('lets go of the element on removal, and leaves the field usable', async () => {
      const field = createTextField({ initial: 'one' });
      const page = await show(adapter, 'Input', { field, track: untracked });
      const input = page.get('input');
      await page.unmount();
      field.set('two');
      expect([input.value, field.getSnapshot().value]).toEqual(['one', 'two']);
    });
  });

  for (const reports of ['event', 'value']) {
    describe(`a library's control that reports the ${reports}`, () => {
      editing(adapter, 'Library', { reports });
    });
  }
}
