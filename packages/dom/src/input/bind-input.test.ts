import { createField, createTextField, rules } from '@keelform/core';
import { describe, expect, test, vi } from 'vitest';
import { click, fixture, press, type } from '../../../../tests/support/browser/index.ts';
import { boundInput, marked } from '../../../../tests/support/browser/text.ts';
import { bindInput } from './index.ts';

const valueOf = (field) => field.getSnapshot().value;

describe('binding', () => {
  test('adopts what was typed before it, with the focus and the caret', async () => {
    const input = fixture('<input value="ad">');
    input.focus();
    input.setSelectionRange(1, 1);
    await type('bcX');
    const field = createTextField({ initial: 'ad', maxLength: 4 });
    const onTextChange = vi.fn();
    bindInput(input, field, { onTextChange });
    expect(field.getSnapshot()).toMatchObject({ value: 'abcd', dirty: true, focused: true });
    expect(marked(input)).toBe('abc|d');
    expect(onTextChange.mock.calls).toEqual([['abcd']]);
  });

  test('adopts a password whole', async () => {
    const input = fixture('<input type="password">');
    input.focus();
    await type('too long');
    const field = createTextField({ maxLength: 3 });
    bindInput(input, field);
    expect([input.value, valueOf(field)]).toEqual(['too long', 'too long']);
  });

  test.each([
    ['<input value="markup">', 'model'],
    ['<textarea>markup</textarea>', 'model'],
    ['<input type="email" value=" a@example.com ">', 'b@example.com'],
    ['<input type="range">', 7],
  ])("shows the field's value in an untouched %s", (html, initial) => {
    const input = fixture(html);
    const field = createField({ initial });
    bindInput(input, field);
    expect([input.value, valueOf(field)]).toEqual([String(initial), initial]);
  });

  test("never carries one field's text into the next, but adopts what is typed between", async () => {
    const { input, unbind } = boundInput('first');
    await type('!');
    unbind();
    const next = createTextField({ initial: 'second' });
    bindInput(input, next)();
    expect([input.value, valueOf(next)]).toEqual(['second', 'second']);
    await press('End');
    await type('?');
    bindInput(input, next);
    expect(valueOf(next)).toBe('second?');
  });

  test.each([
    ['type="password"', true],
    ['autocomplete="new-password"', true],
    ['autocomplete="section-a Current-Password webauthn"', true],
    ['autocomplete="billing cc-number"', true],
    ['autocomplete="one-time-code"', true],
    ['autocomplete="section-password username"', false],
    ['name="title"', false],
  ])('with %s, secret is %s', (attributes, secret) => {
    expect(boundInput('', {}, `<input ${attributes}>`).field.secret).toBe(secret);
  });

  test.each(['clean-up', 'signal', 'dispose'])('ends by %s', async (way) => {
    const controller = new AbortController();
    const heard = vi.fn();
    const options = { signal: controller.signal, onTextChange: heard, onEndEditing: heard };
    const { input, field, unbind } = boundInput('a|', { maxLength: 1 }, '<input>', options);
    if (way === 'clean-up') unbind();
    else if (way === 'signal') controller.abort();
    else field.dispose();
    await type('b');
    input.blur();
    expect(valueOf(field)).toBe('a');
    field.set('c');
    expect(input.value).toBe('ab');
    expect(heard).not.toHaveBeenCalled();
  });

  test('does nothing with a signal that has aborted, or a disposed field', () => {
    const input = fixture('<input>');
    const field = createTextField({ initial: 'a' });
    bindInput(input, field, { autoFocus: true, signal: AbortSignal.abort() });
    field.dispose();
    bindInput(input, field, { autoFocus: true });
    expect(input.value).toBe('');
    expect(document.activeElement).not.toBe(input);
  });

  test('names a wrong element or field', () => {
    const field = createTextField();
    expect(() => bindInput(null, field)).toThrow('but got no element');
    expect(() => bindInput(fixture('<div></div>'), field)).toThrow('but got <div');
    expect(() => bindInput(fixture('<input type="radio">'), field)).toThrow('type="radio"');
    expect(() => bindInput(fixture('<input>'), 'name')).toThrow('needs a field');
    expect(() => bindInput(fixture('<input>'), createField({ initial: 1 }))).toThrow(
      'type="number"',
    );
  });

  test('reports a callback that throws, and goes on', async () => {
    const onError = vi.fn();
    const onTextChange = () => {
      throw new Error('Faulty');
    };
    const { field } = boundInput('', {}, '<input>', { onTextChange, onError });
    await type('ab');
    expect(valueOf(field)).toBe('ab');
    expect(onError).toHaveBeenCalledTimes(2);
  });
});

describe('focus', () => {
  test('autoFocus focuses, also an element that is attached just afterwards', async () => {
    const input = document.createElement('input');
    const field = createTextField({ initial: 'a' });
    bindInput(input, field, { autoFocus: true });
    fixture('<div></div>').append(input);
    await type('b');
    expect(field.getSnapshot()).toMatchObject({ value: 'ab', focused: true });
  });

  test('leaving ends the editing and touches the field', async () => {
    const onEndEditing = vi.fn();
    const { field } = boundInput('a', {}, '<input><input>', { onEndEditing });
    await press('Tab');
    expect(onEndEditing.mock.calls).toEqual([['a']]);
    expect(field.getSnapshot()).toMatchObject({ focused: false, touched: true });
  });

  test('turning to another window is not leaving', () => {
    const { input, field } = boundInput('a');
    input.dispatchEvent(new FocusEvent('blur'));
    expect(field.getSnapshot()).toMatchObject({ focused: true, touched: false });
  });

  test('binding again at once leaves the field untouched, and unbinding for good blurs it', async () => {
    const { input, field, unbind } = boundInput('a');
    await click(input);
    unbind();
    const again = bindInput(input, field);
    await Promise.resolve();
    expect(field.getSnapshot()).toMatchObject({ focused: true, touched: false });
    again();
    await Promise.resolve();
    expect(field.getSnapshot().focused).toBe(false);
  });

  test.each([true, false])('Enter with blurOnEnter %s', async (blurOnEnter) => {
    const { root, input } = boundInput('a', {}, '<form><input></form>', { blurOnEnter });
    const submitted = vi.fn((event) => event.preventDefault());
    root.addEventListener('submit', submitted);
    await press('Enter');
    expect(document.activeElement !== input).toBe(blurOnEnter);
    expect(submitted).toHaveBeenCalledTimes(blurOnEnter ? 0 : 1);
  });

  test('with blurOnEnter, Shift+Enter still breaks the line', async () => {
    const { field } = boundInput('a|', {}, '<textarea></textarea>', { blurOnEnter: true });
    await press('Shift+Enter', 'Enter');
    expect(field.getSnapshot()).toMatchObject({ value: 'a\n', focused: false });
  });

  test('works inside a shadow root', async () => {
    const root = fixture('<div></div>').attachShadow({ mode: 'open' });
    root.innerHTML = '<input>';
    const field = createTextField({ initial: 'ac', maxLength: 3 });
    bindInput(root.firstChild, field, { autoFocus: true });
    await press('End', 'ArrowLeft');
    await type('bX');
    expect(marked(root.firstChild)).toBe('ab|c');
  });
});

describe('ARIA', () => {
  const aria = (input) =>
    ['aria-invalid', 'aria-describedby'].map((name) => input.getAttribute(name));
  const needsDigit = { rules: [rules.digit()] };

  test('points to the error only while it is shown, and keeps the hint', async () => {
    const html = '<input aria-describedby="hint" aria-errormessage="error">';
    const { input } = boundInput('', needsDigit, html);
    expect(aria(input)).toEqual([null, 'hint']);
    await click(input);
    input.blur();
    expect(aria(input)).toEqual(['true', 'error hint']);
    input.focus();
    await type('1');
    expect(aria(input)).toEqual([null, 'hint']);
  });

  test('gives an error element an id, and takes its attributes back when unbound', async () => {
    const errorElement = fixture('<p></p>');
    const { input, field, unbind } = boundInput('', needsDigit, '<input>', { errorElement });
    await field.validate();
    expect(document.getElementById(aria(input)[1])).toBe(errorElement);
    unbind();
    expect(aria(input)).toEqual([null, null]);
  });

  test('leaves in place an error id that the page listed itself', async () => {
    const html = '<input aria-describedby="error">';
    const { input, field } = boundInput('', needsDigit, html, { errorElement: 'error' });
    await field.validate();
    expect(aria(input)).toEqual(['true', 'error']);
    field.set('1');
    expect(aria(input)).toEqual([null, 'error']);
  });
});

describe('in a form', () => {
  const html = '<form><input><button type="reset">Reset</button></form>';

  test('submit reads a value that was filled in with no event', () => {
    const { input, field } = boundInput('', {}, html);
    let seen;
    input.form.addEventListener('submit', (event) => {
      event.preventDefault();
      seen = valueOf(field);
    });
    input.value = 'filled';
    input.form.requestSubmit();
    expect(seen).toBe('filled');
  });

  test.each(['input', 'change'])('follows an autofill that sends a plain %s event', (name) => {
    const { input, field } = boundInput('', { maxLength: 4 });
    input.value = 'filled';
    input.dispatchEvent(new Event(name));
    expect([input.value, valueOf(field)]).toEqual(['fill', 'fill']);
  });

  test('a reset button returns the control and the model to the initial value', async () => {
    const { root, input, field } = boundInput('start', {}, html);
    await type('ed');
    await click(root.querySelector('button'));
    expect(input.value).toBe('start');
    expect(field.getSnapshot()).toMatchObject({ value: 'start', dirty: false, touched: false });
  });

  test('follows a reset that does not bubble, but not one that is cancelled', async () => {
    const { root, input, field } = boundInput('a|', {}, html);
    await type('b');
    root.addEventListener('reset', (event) => event.preventDefault(), { once: true });
    input.form.reset();
    expect([input.value, valueOf(field)]).toEqual(['ab', 'ab']);
    input.form.addEventListener('reset', (event) => event.stopPropagation());
    input.form.reset();
    expect([input.value, valueOf(field)]).toEqual(['a', 'a']);
  });

  test('follows the form that the element joins after it is bound', () => {
    const input = document.createElement('input');
    const field = createTextField({ initial: 'a' });
    const unbind = bindInput(input, field);
    fixture('<form></form>').append(input);
    field.set('b');
    fixture('<form></form>').reset();
    expect(valueOf(field)).toBe('b');
    input.form.reset();
    expect([input.value, valueOf(field)]).toEqual(['a', 'a']);
    unbind();
  });
});
