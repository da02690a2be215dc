import { createField, createTextField } from '@keelform/core';
import * as v from 'valibot';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { click, fixture, nextFrame, press, type } from '../../../../tests/support/browser/index.ts';
import { boundForm, unboundForm } from '../form/testing.ts';
import { focusField } from '../input/index.ts';
import { bindFocusTarget, componentProps, driveField, fieldHandlers } from './index.ts';

const filled = v.pipe(v.string(), v.nonEmpty('Required'));
const drive = (field) => {
  const release = driveField(field);
  onTestFinished(release);
  return release;
};

describe('a field that a component drives', () => {
  const country = { schema: v.object({ country: filled }), initial: { country: 'US' } };

  test.each(['before', 'after'])(
    'keeps its value and its label, claimed %s the form',
    async (when) => {
      const onSubmit = vi.fn();
      const { form, bind, $ } = unboundForm(
        '<input name="country" value="United States"><button>Save</button>',
        { ...country, onSubmit },
      );
      if (when === 'after') bind();
      drive(form.field('country'));
      if (when === 'before') bind();
      expect($('input').value).toBe('United States');
      await click($('input'));
      await press('End');
      await type('x');
      await click($('button'));
      await vi.waitFor(() => expect(onSubmit.mock.calls[0][0]).toEqual({ country: 'US' }));
      form.load({ country: 'NO' });
      expect($('input').value).toBe('United Statesx');
    },
  );

  test('may be a list or an object, with any inputs named for it or its parts', async () => {
    const onError = vi.fn();
    const initial = { tags: ['a', 'b'], stay: { from: '2030-01-31' } };
    const { form, bind, $ } = unboundForm(
      '<input name="tags" value="a,b"><input name="tags[]"><input name="stay.from" value="31 Jan">',
      {
        schema: v.object({ tags: v.array(v.string()), stay: v.object({ from: v.string() }) }),
        initial,
      },
    );
    drive(form.field('tags'));
    drive(form.field('stay'));
    bind({ onError });
    expect(await form.submit()).toEqual({ status: 'submitted', output: initial });
    expect($('[name="stay.from"]').value).toBe('31 Jan');
    expect(onError).not.toHaveBeenCalled();
  });

  test('is still made secret by its input', () => {
    const { form, bind } = unboundForm('<input name="country" type="password">', country);
    drive(form.field('country'));
    bind();
    expect(form.field('country').secret).toBe(true);
  });

  test('keeps its label through a reset', async () => {
    const { form, bind, $ } = unboundForm('<input name="country"><button type="reset">', country);
    $('input').value = 'United States';
    drive(form.field('country'));
    bind();
    await click($('button'));
    expect($('input').value).toBe('United States');
  });

  test('is not read from what its component leaves behind, until the user goes there', async () => {
    const { form, bind, $ } = unboundForm('<input name="country">', country);
    const release = drive(form.field('country'));
    bind();
    $('input').value = 'United States';
    release();
    await nextFrame();
    expect(await form.submit()).toMatchObject({ output: { country: 'US' } });
    await click($('input'));
    await press('End');
    await type('A');
    expect(form.getValues()).toEqual({ country: 'USA' });
  });
});

describe('focus and ARIA', () => {
  const schema = v.object({ first: v.string(), plan: filled, last: filled });
  const page = (html) => `<input name="first">${html}<input name="last">`;

  test.each([
    '<button id="seen" type="button" role="combobox"></button><select name="plan" aria-hidden="true" tabindex="-1"></select>',
    '<div><div><input id="seen" role="combobox"></div><input type="hidden" name="plan"></div>',
    '<div><input type="hidden" name="plan"><input id="seen"></div>',
    '<button id="seen" type="button" aria-haspopup="listbox"></button><div aria-hidden="true"><label><select name="plan" tabindex="-1"></select></label></div>',
  ])('go to the control beside a hidden one: %s', async (html) => {
    const { form, bind, $ } = unboundForm(page(html), {
      schema,
      fields: { plan: { required: true } },
    });
    drive(form.field('plan'));
    bind();
    await form.submit();
    expect(document.activeElement).toBe($('#seen'));
    expect($('#seen').getAttribute('aria-invalid')).toBe('true');
    expect($('[name=plan]').hasAttribute('aria-invalid')).toBe(false);
    expect($('#seen').hasAttribute('aria-required')).toBe(!html.includes('aria-haspopup'));
    form.field('plan').input('pro');
    expect($('#seen').hasAttribute('aria-invalid')).toBe(false);
  });

  test('never go to the control of another field', async () => {
    const { form, $ } = boundForm(page('<input type="hidden" name="plan">'), { schema });
    await form.validate(['plan']);
    expect(focusField(form.field('plan'))).toBe(false);
    expect($('[aria-invalid]')).toBe($('[name=plan]'));
  });

  test('go to the control inside a target that has no name, in the order of the page', async () => {
    const { form, $ } = boundForm(page('<p><span role="combobox" tabindex="0">x</span></p>'), {
      schema,
    });
    const unbind = bindFocusTarget($('p'), form.field('plan'), { errorElement: 'why' });
    await form.submit();
    expect(document.activeElement).toBe($('span'));
    expect($('span').getAttribute('aria-describedby')).toBe('why');
    unbind();
    expect($('span').hasAttribute('aria-invalid')).toBe(false);
    expect(focusField(form.field('plan'))).toBe(false);
  });

  test('a handle gets the focus', () => {
    const [field, handle] = [createTextField(), { focus: vi.fn() }];
    onTestFinished(bindFocusTarget(handle, field));
    expect(focusField(field)).toBe(true);
    expect(handle.focus).toHaveBeenCalledOnce();
  });

  test('opening the list of a control is not leaving it', () => {
    const [trigger, list, other] = fixture(
      '<div><button aria-expanded="true"></button><div role="listbox" tabindex="0"></div><input></div>',
    ).children;
    const field = createTextField();
    onTestFinished(bindFocusTarget(trigger, field));
    for (const element of [trigger, list, trigger]) element.focus();
    expect(field.getSnapshot()).toMatchObject({ focused: true, touched: false });
    other.focus();
    expect(field.getSnapshot()).toMatchObject({ focused: false, touched: true });
  });
});

test('a component that is bound by name alone says so, once, when it misses a write', async () => {
  const onError = vi.fn();
  const { form } = boundForm(
    '<button role="checkbox" aria-checked="false"></button><input type="checkbox" name="news" aria-hidden="true" tabindex="-1">',
    { schema: v.object({ news: v.boolean() }) },
    { onError },
  );
  await nextFrame();
  expect(onError).not.toHaveBeenCalled();
  for (const news of [true, false]) {
    form.load({ news });
    await nextFrame();
    await nextFrame();
  }
  expect(onError).toHaveBeenCalledOnce();
  expect(onError.mock.calls[0][0].message).toMatch(/"news".*useFieldProps/);
});

describe('a component with its own ways', () => {
  test('gets its own prop names, and no other key', () => {
    const field = createField({ initial: false });
    const options = { valueProp: 'checked', changeProp: 'onCheckedChange' };
    const props = componentProps(field, fieldHandlers(field), options);
    expect(Object.keys(props)).toEqual(['name', 'checked', 'onCheckedChange', 'onFocus', 'onBlur']);
    props.onCheckedChange(true);
    expect(field.getSnapshot().value).toBe(true);
  });

  test('gets and gives its own kind of value, and its own word for none', () => {
    const field = createField();
    const options = { empty: null, toComponent: (id) => ({ id }), fromComponent: ({ id }) => id };
    const props = () => componentProps(field, fieldHandlers(field, options), options);
    expect(props().value).toBe(null);
    props().onChange({ id: 3 });
    expect([field.getSnapshot().value, props().value]).toEqual([3, { id: 3 }]);
    props().onChange(null);
    expect(field.getSnapshot().value).toBe(undefined);
  });

  test('may report a click, and then the choice', () => {
    const [field, option] = [createTextField(), fixture('<li>Norway</li>')];
    option.onclick = (event) => fieldHandlers(field).onChange(event, 'NO');
    option.click();
    expect(field.getSnapshot().value).toBe('NO');
  });
});

test("a half-typed number in a component's input stops the submission", async () => {
  const { element, form, $ } = boundForm('<input name="count" type="number"><button>Go</button>', {
    schema: v.object({ count: v.optional(v.number()) }),
  });
  element.noValidate = true;
  drive(form.field('count'));
  const refused = vi.fn((event) => event.preventDefault());
  $('input').addEventListener('invalid', refused);
  await click($('input'));
  await type('1e');
  element.requestSubmit();
  expect([refused.mock.calls.length, form.getSnapshot().status]).toEqual([1, 'idle']);
});
