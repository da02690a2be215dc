import { describe, expect, jest, test } from '@jest/globals';
import { act, fireEvent, render, screen } from '@testing-library/react-native';
import { createField, createForm, createTextField } from 'keelform';
import { ibanFormat, numberFormat, patternFormat } from 'keelform/formats';
import {
  focusField,
  FormProvider,
  useControl,
  useFieldProps,
  useForm,
} from 'keelform/react-native';
import { StrictMode } from 'react';
import { Switch, TextInput } from 'react-native';
import * as v from 'valibot';
import { edit, focusRequests, input, wait } from './device.js';

/** Renders one input, and gives the props of each of its renders. */
async function show(field, props, options) {
  const renders = [];
  function Control() {
    const bound = useControl(field, options);
    renders.push(bound);
    return <TextInput aria-label="Text" {...bound} {...props} />;
  }
  await render(<Control />, { wrapper: StrictMode });
  return renders;
}

const shown = () => input('Text').props.value;
const leave = () => fireEvent(input('Text'), 'blur');
const pairs = (text) => text.replace(/\D/g, '').replace(/(\d\d)(?=\d)/g, '$1-');

describe('on a keyboard that may compose', () => {
  test('no render writes anything but what was typed, until the user leaves', async () => {
    const field = createTextField({ transform: (text) => text.toUpperCase() });
    const renders = await show(field);
    for (const text of ['n', 'ni', 'ni h', '你好a']) {
      renders.length = 0;
      await edit('Text', text);
      expect(new Set(renders.map(({ value }) => value))).toEqual(new Set([text]));
    }
    expect(field.getSnapshot().value).toBe('你好A');
    await leave();
    expect(shown()).toBe('你好A');
  });

  test('letters may pass a limit on their way to one character', async () => {
    const field = createTextField({ maxLength: 2 });
    await show(field);
    await edit('Text', 'nihao');
    expect([shown(), input('Text').props.maxLength]).toEqual(['nihao', undefined]);
    await edit('Text', '你好');
    expect(field.getSnapshot()).toMatchObject({ value: '你好', valid: true });
  });

  test('text that stays over the limit is kept, with an error', async () => {
    const field = createTextField({ maxLength: 3 });
    await show(field);
    await edit('Text', 'Keel');
    await edit('Text', 'Keels');
    await leave();
    expect(shown()).toBe('Keels');
    expect(field.getSnapshot()).toMatchObject({ value: 'Keels', remaining: -2, valid: false });
  });

  test('a separator that has yet to be shown does not count as deleted', async () => {
    const field = createTextField({ transform: pairs });
    await show(field);
    for (const text of ['112', '1122', '112']) await edit('Text', text);
    await leave();
    expect(shown()).toBe('11-2');
  });

  test("the program's write replaces what was typed", async () => {
    const field = createTextField({ transform: pairs });
    await show(field);
    await edit('Text', '1122');
    await act(async () => field.reset());
    expect(shown()).toBe('');
  });

  test('a text beyond maxSize is refused, with an error', async () => {
    const field = createTextField({ initial: 'ab', maxSize: 4 });
    await show(field);
    await edit('Text', 'abcdefgh');
    expect(shown()).toBe(field.getSnapshot().value);
    expect(field.getSnapshot().shownErrors).toHaveLength(1);
  });
});

describe.each([
  ['on a keyboard of digits', { keyboardType: 'number-pad' }, undefined],
  ["with correct: 'input'", {}, { correct: 'input' }],
])('%s', (_, props, options) => {
  test('an edit is rewritten at once, and the caret is placed for one render', async () => {
    const renders = await show(
      createTextField({ initial: '11-22', transform: pairs }),
      props,
      options,
    );
    await edit('Text', '119|-22');
    expect(shown()).toBe('11-92-2');
    expect(renders.find(({ selection }) => selection).selection).toEqual({ start: 4, end: 4 });
    expect(input('Text').props.selection).toBe(undefined);
  });

  test('a limit cuts what was inserted, and keeps the tail', async () => {
    await show(createTextField({ initial: '111', maxLength: 4 }), props, options);
    await edit('Text', '23|111');
    expect(shown()).toBe('2111');
  });
});

describe('a format', () => {
  const fieldOf = (value, format) =>
    createForm({ schema: v.object({ value }), fields: { value: { format } } }).field('value');

  test('for digits brings its keyboard, and writes its separators at once', async () => {
    const field = fieldOf(v.string(), patternFormat('00000-0000'));
    await show(field);
    await edit('Text', '123456|');
    expect([input('Text').props.inputMode, shown()]).toEqual(['numeric', '12345-6']);
    expect(field.getSnapshot().value).toBe('123456');
  });

  test('for a number shows its text, and gives the number', async () => {
    const field = fieldOf(v.number(), numberFormat({ locale: 'de-DE' }));
    await show(field);
    await edit('Text', '1234,5|');
    expect([shown(), field.getSnapshot().value]).toEqual(['1.234,5', 1234.5]);
  });

  test('with letters has its value at once, and shows once the user leaves', async () => {
    const field = fieldOf(v.string(), ibanFormat());
    await show(field);
    for (const text of ['no938601111794', 'no9386011117947']) await edit('Text', text);
    expect([shown(), field.getSnapshot().value]).toEqual(['no9386011117947', 'NO9386011117947']);
    await leave();
    expect(shown()).toBe('NO93 8601 1117 947');
  });

  test('keeps a text that it has no room for, with an error', async () => {
    const field = fieldOf(v.string(), patternFormat('AA-00'));
    await show(field);
    for (const text of ['ab12', 'ab123']) await edit('Text', text);
    await leave();
    expect([shown(), field.getSnapshot().valid]).toEqual(['ab123', false]);
  });
});

test('a number keeps its spelling while it is typed', async () => {
  const form = createForm({ schema: v.object({ price: v.number() }) });
  await show(form.field('price'), { keyboardType: 'decimal-pad' });
  for (const [text, price] of [
    ['1.', 1],
    ['1.50', 1.5],
    ['', undefined],
  ]) {
    await edit('Text', text);
    expect([shown(), form.getValues().price]).toEqual([text, price]);
  }
});

test.each([
  [{ secureTextEntry: true }, undefined, true],
  [{ autoComplete: 'cc-number' }, undefined, true],
  [{ textContentType: 'oneTimeCode' }, undefined, true],
  [{ ref: undefined }, { secureTextEntry: true }, true],
  [{ autoComplete: 'email' }, undefined, false],
])('with the props %j and the options %j, secret is %s', async (props, options, secret) => {
  const field = createTextField();
  await show(field, props, options);
  expect(field.secret).toBe(secret);
});

test('focus and blur reach the field, and focusField the input', async () => {
  const field = createTextField();
  await show(field);
  await fireEvent(input('Text'), 'focus');
  expect(field.getSnapshot()).toMatchObject({ focused: true, touched: false });
  await leave();
  expect(field.getSnapshot()).toMatchObject({ focused: false, touched: true });
  expect([focusField(field), focusRequests()]).toEqual([true, ['Text']]);
  await screen.unmount();
  expect(focusField(field)).toBe(false);
});

describe('in a form', () => {
  const filled = v.pipe(v.string(), v.nonEmpty());
  const schema = v.object({ c: filled, b: filled, a: filled });
  const Input = ({ form, path, ...props }) => (
    <TextInput aria-label={path} {...useControl(form.field(path))} {...props} />
  );
  const inputs = (form) =>
    ['a', 'b', 'c'].map((path) => <Input key={path} form={form} path={path} />);
  const returnKeys = () => ['a', 'b', 'c'].map((path) => input(path).props.returnKeyType);

  test('the return key goes to the next input, and submits from the last', async () => {
    const onSubmit = jest.fn();
    const Form = () => inputs(useForm({ schema, initial: { a: '1', b: '2', c: '3' }, onSubmit }));
    await render(<Form />, { wrapper: StrictMode });
    expect(returnKeys()).toEqual(['next', 'next', 'done']);
    await fireEvent(input('a'), 'submitEditing');
    expect([focusRequests(), onSubmit.mock.calls]).toEqual([['b'], []]);
    await fireEvent(input('c'), 'submitEditing');
    await wait();
    expect(onSubmit).toHaveBeenCalledTimes(1);
  });

  test('an input that a rule disables is not editable, and is passed over', async () => {
    const fields = { c: { disabled: (get) => get('a') === 'off' } };
    const Form = () => inputs(useForm({ schema, fields }));
    await render(<Form />, { wrapper: StrictMode });
    await edit('a', 'off');
    expect([input('c').props.editable, returnKeys()]).toEqual([false, ['next', 'done', undefined]]);
    await edit('a', 'on');
    expect(returnKeys()).toEqual(['next', 'next', 'done']);
  });

  test('the return key of a multiline input still makes a new line', async () => {
    const Form = () => <Input form={useForm({ schema })} path="a" multiline />;
    await render(<Form />, { wrapper: StrictMode });
    const { returnKeyType, submitBehavior } = input('a').props;
    expect([returnKeyType, submitBehavior]).toEqual([undefined, undefined]);
  });

  test("an invalid submit focuses the first bad field on the screen, not the schema's", async () => {
    const form = createForm({ schema, initial: { a: 'fine' } });
    await render(<FormProvider form={form}>{inputs(form)}</FormProvider>);
    await act(() => form.submit());
    expect(focusRequests()).toEqual(['b']);
  });

  test('focusInvalid: false leaves the focus alone, also under a provider', async () => {
    let form;
    function Form() {
      form = useForm({ schema, focusInvalid: false });
      return <FormProvider form={form}>{inputs(form)}</FormProvider>;
    }
    await render(<Form />, { wrapper: StrictMode });
    await act(() => form.submit());
    await wait();
    expect([form.getSnapshot().status, focusRequests()]).toEqual(['invalid', []]);
  });
});

describe('useFieldProps', () => {
  async function propsOf(field, options) {
    const latest = {};
    function Control() {
      Object.assign(latest, useFieldProps(field, options));
      return null;
    }
    await render(<Control />, { wrapper: StrictMode });
    return latest;
  }

  test('binds a Switch', async () => {
    const field = createField({ initial: false });
    const Toggle = () => <Switch {...useFieldProps(field)} />;
    await render(<Toggle />);
    await fireEvent(screen.getByRole('switch'), 'valueChange', true);
    expect(field.getSnapshot()).toMatchObject({ value: true, touched: true });
    expect(screen.getByRole('switch')).toBeChecked();
  });

  test('keeps what is typed into a TextInput', async () => {
    const field = createTextField();
    const Control = () => <TextInput aria-label="Text" {...useFieldProps(field)} />;
    await render(<Control />, { wrapper: StrictMode });
    await edit('Text', 'Keel');
    expect([field.getSnapshot().value, shown()]).toEqual(['Keel', 'Keel']);
  });

  test('binds a picker, which reports its value and an index', async () => {
    const field = createTextField();
    const picker = await propsOf(field, { valueProp: 'selectedValue', empty: null });
    expect(picker.selectedValue).toBe(null);
    await act(async () => picker.onValueChange('pro', 2));
    expect(picker.selectedValue).toBe('pro');
    await act(async () => picker.onValueChange(null, 0));
    expect(field.getSnapshot().value).toBe('');
  });

  test('binds a date picker, which reports an event and then the date, if any', async () => {
    const picker = await propsOf(createField({ initial: new Date(0) }), { changeProp: 'onChange' });
    await act(async () => picker.onChange({ nativeEvent: {} }, new Date(9)));
    await act(async () => picker.onChange({ nativeEvent: {} }));
    expect(picker.value).toEqual(new Date(9));
  });
});
