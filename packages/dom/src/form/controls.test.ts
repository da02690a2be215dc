import { createField, createTextField, parseForm } from '@keelform/core';
import * as v from 'valibot';
import { describe, expect, test, vi } from 'vitest';
import { click, fixture, nextFrame, press, type } from '../../../../tests/support/browser/index.ts';
import { bindControl, bindForm, bindInput } from '../index.ts';
import { boundForm, unboundForm } from './testing.ts';

const schema = v.object({
  name: v.string(),
  age: v.optional(v.number()),
  born: v.nullable(v.date()),
  agreed: v.boolean(),
  days: v.array(v.number()),
  size: v.optional(v.picklist([1, 2, 3])),
  plan: v.string(),
  tags: v.array(v.string()),
  photo: v.optional(v.file()),
  papers: v.array(v.file()),
});
const markup = `
  <input name="name"><input name="age" type="number"><input name="born" type="date">
  <input name="agreed" type="checkbox">
  ${[1, 2, 3].map((n) => `<input id="day${n}" name="days[]" type="checkbox" value="${n}">`).join('')}
  ${[1, 2, 3].map((n) => `<input id="size${n}" name="size" type="radio" value="${n}">`).join('')}
  <select name="plan"><option>free<option>team<option>pro</select>
  <select name="tags" multiple><option>a<option>b<option>c</select>
  <input name="photo" type="file"><input name="papers" type="file" multiple>
  <button type="reset" id="clear">Reset</button>`;
const file = new File(['x'], 'x.txt');
const initial = {
  name: 'keel',
  age: 7,
  born: new Date(2020, 0, 31),
  agreed: true,
  days: [1, 3],
  size: 1,
  plan: 'team',
  tags: ['a', 'c'],
  photo: file,
  papers: [],
};
const shown =
  'name=keel age=7 born=2020-01-31 agreed=on days[]=1 days[]=3 size=1 plan=team tags=a tags=c photo=x.txt papers=';
const posted = (element) =>
  [...new FormData(element)].map(([name, value]) => `${name}=${value.name ?? value}`).join(' ');

function choose(input, ...files) {
  const transfer = new DataTransfer();
  for (const one of files) transfer.items.add(one);
  input.files = transfer.files;
}

/** Changes every control with no event, as some autofill does. */
function fill($) {
  $('[name=name]').value = 'hull';
  $('[name=age]').value = '8.5';
  $('[name=born]').value = '1999-12-31';
  $('[name=agreed]').checked = !$('[name=agreed]').checked;
  for (const day of ['#day1', '#day2']) $(day).checked = !$(day).checked;
  $('#size3').checked = true;
  $('[name=plan]').value = 'pro';
  $('[name=tags]').value = 'b';
  choose($('[name=papers]'), file);
}
const filled = {
  ...initial,
  name: 'hull',
  age: 8.5,
  born: new Date(1999, 11, 31),
  agreed: false,
  days: [2, 3],
  size: 3,
  plan: 'pro',
  tags: ['b'],
  papers: [file],
};

describe('every kind of control', () => {
  test('takes the value of the model, which stays clean', () => {
    const { element, form } = boundForm(markup, { schema, initial });
    expect(posted(element)).toBe(shown);
    expect(form.getSnapshot().dirty).toBe(false);
  });

  test("follows the program's writes", () => {
    const { element, form } = boundForm(markup, { schema });
    form.setValues(filled);
    form.setValues(initial);
    expect(posted(element)).toBe(shown);
  });

  test("gives the user's edits the type of the schema, and a group the order of the page", async () => {
    const { form, $ } = boundForm(markup, { schema, initial: { plan: 'free' } });
    await click($('[name=name]'));
    await type('keel');
    await press('Tab');
    await type('7');
    for (const one of ['[name=agreed]', '#day3', '#day2', '#day1', '#day2', '#size2'])
      await click($(one));
    $('[name=plan]').focus();
    await type('t');
    $('[name=tags]').focus();
    await type('c');
    choose($('[name=photo]'), file);
    $('[name=photo]').dispatchEvent(new Event('change'));
    expect(form.getValues()).toEqual({ ...initial, born: null, size: 2, tags: ['c'] });
  });

  test.each([{}, initial, filled])(
    'posts what parseForm reads as the same values',
    async (values) => {
      const { element, form } = boundForm(markup, { schema, initial: values });
      const { output } = await parseForm({ schema }, new FormData(element));
      expect(output).toEqual(form.getValues());
    },
  );

  test('is read at submit if it was filled in with no event', async () => {
    const onSubmit = vi.fn();
    const { element, $ } = boundForm(markup, { schema, initial, onSubmit });
    fill($);
    element.noValidate = true;
    element.requestSubmit();
    await expect.poll(() => onSubmit.mock.calls[0]?.[0]).toEqual(filled);
  });

  test('is read when the program submits, too', async () => {
    const { form, $ } = boundForm(markup, { schema, initial });
    fill($);
    expect(await form.submit()).toEqual({ status: 'submitted', output: filled });
  });

  test('keeps what was typed or chosen before binding', () => {
    const { form, $, bind } = unboundForm(markup, { schema, initial });
    for (const box of ['[name=agreed]', '#day1', '#day3', '#size1']) $(box).defaultChecked = true;
    fill($);
    bind();
    expect(form.getValues()).toEqual(filled);
  });

  test.each([
    ['a button', ({ $ }) => click($('#clear'))],
    ['a script', ({ element }) => element.reset()],
  ])('returns to the initial value, with the model, when %s resets', async (_, reset) => {
    const page = boundForm(markup, { schema, initial });
    page.form.setValues(filled);
    await reset(page);
    await nextFrame();
    expect(posted(page.element)).toBe(shown);
    expect(page.form.getValues()).toEqual(initial);
  });

  test('stays as it is when the reset is cancelled', () => {
    const { element, form } = boundForm(markup, { schema, initial: filled });
    form.setValues(initial);
    element.parentElement.addEventListener('reset', (event) => event.preventDefault());
    element.reset();
    expect([posted(element), form.getValues()]).toEqual([shown, initial]);
  });

  test('matches the model when a framework writes its defaults around a reset', async () => {
    const { element, form, $ } = boundForm(markup, { schema, initial });
    const writeDefaults = () => {
      $('[name=name]').defaultValue = 'markup';
      $('[name=agreed]').defaultChecked = false;
      $('#day2').defaultChecked = $('#size2').defaultChecked = true;
      for (const option of element.querySelectorAll('option')) {
        option.defaultSelected = option.index === 2;
      }
    };
    writeDefaults();
    element.reset();
    await nextFrame();
    expect(posted(element)).toBe(shown);
    writeDefaults();
    await nextFrame();
    expect([posted(element), form.getValues()]).toEqual([shown, initial]);
  });

  test('shows a secret again after a reset, and never puts it in the markup', async () => {
    const html = '<input name="name" type="password"><button type="reset">Reset</button>';
    const { element, $ } = boundForm(html, { schema, initial });
    await click($('button'));
    await nextFrame();
    expect($('input').value).toBe('keel');
    expect(element.innerHTML).not.toContain('keel');
  });

  test('keeps a secret in a hidden input through a reset', async () => {
    const options = { schema, initial, fields: { name: { secret: true } } };
    const { element, form, $ } = boundForm('<input name="name" type="hidden">', options);
    element.reset();
    await nextFrame();
    expect([$('input').value, form.getValues().name]).toEqual(['keel', 'keel']);
  });

  test('lets go on clean-up', async () => {
    const { form, $, unbind } = boundForm(markup, { schema, initial });
    unbind();
    await click($('#day2'));
    form.field('name').set('hull');
    expect([form.getValues().days, $('[name=name]').value]).toEqual([[1, 3], 'keel']);
  });
});

describe('numbers and dates', () => {
  const numeric = { schema: v.object({ n: v.nullable(v.number('Enter a number')) }) };

  test('leaves a number as it is being typed', async () => {
    const { form, $ } = boundForm('<input name="n" type="number">', numeric);
    await click($('input'));
    await type('3.1');
    await press('Backspace');
    await type('05');
    expect(form.getValues().n).toBe(3.05);
    await press('Mod+a');
    await type('-');
    expect(form.getValues().n).toBe(null);
    await type('2');
    expect(form.getValues().n).toBe(-2);
  });

  test('keeps text that is no number, with an error', async () => {
    const { form, $ } = boundForm('<input name="n" inputmode="decimal">', numeric);
    await click($('input'));
    await type('1.50');
    expect([$('input').value, form.getValues().n]).toEqual(['1.50', 1.5]);
    await press('Mod+a');
    await type('1,234');
    expect([$('input').value, form.getSnapshot().errors]).toEqual([
      '1,234',
      { n: ['Enter a number'] },
    ]);
  });

  test('does not submit a half-typed number as an empty one', async () => {
    const { element, form, $ } = boundForm('<input name="n" type="number">', numeric);
    element.noValidate = true;
    await click($('input'));
    await type('1e');
    await press('Enter');
    expect(form.getSnapshot().submitCount).toBe(0);
  });

  test.each([
    ['date', '2020-01-31'],
    ['datetime-local', '2020-01-31T23:30'],
  ])('shows local time in a %s input, and keeps the part that it hides', async (kind, text) => {
    const at = new Date(2020, 0, 31, 23, 30, 15);
    const options = { schema: v.object({ at: v.date() }), initial: { at } };
    const { element, form, $ } = boundForm(`<input name="at" type="${kind}">`, options);
    element.requestSubmit();
    expect([$('input').value, form.getValues().at]).toEqual([text, at]);
  });
});

describe('choices', () => {
  test('selects an option that arrives after its select', async () => {
    const options = { schema, initial: { plan: 'pro', tags: ['b', 'z'] } };
    const html = '<select name="plan"></select><select name="tags" multiple></select>';
    const { element, form, $ } = boundForm(html, options);
    $('select').innerHTML = '<option>free';
    element.requestSubmit();
    expect([$('select').selectedIndex, form.getValues().plan]).toEqual([-1, 'pro']);
    $('select').insertAdjacentHTML('beforeend', '<optgroup><option>pro</optgroup>');
    $('[multiple]').innerHTML = '<option>a<option>b';
    await nextFrame();
    expect(posted(element)).toBe('plan=pro tags=b');
    $('[multiple]').focus();
    await press('Home');
    expect(form.getValues().tags).toEqual(['a', 'z']);
  });

  test('keeps a click when a framework writes the same attributes again during it', async () => {
    const { form, $ } = boundForm(markup, { schema });
    $('#day1').addEventListener('click', ({ target }) => {
      target.name = '';
      target.name = 'days[]';
    });
    await click($('#day1'));
    expect(form.getValues().days).toEqual([1]);
  });

  test('undoes a choice that a listener takes back', async () => {
    const { element, form, $ } = boundForm(markup, { schema, initial });
    form.field('size').subscribe(() => form.field('size').set(1));
    await click($('#size2'));
    expect(posted(element)).toBe(shown);
  });

  test('counts a group as left only when the focus leaves all of it', () => {
    const { form, $ } = boundForm(markup, { schema });
    $('#day1').focus();
    $('#day2').focus();
    expect(form.field('days').getSnapshot().touched).toBe(false);
    $('#size1').focus();
    expect(form.field('days').getSnapshot().touched).toBe(true);
  });

  test('reads radio buttons as booleans, and a lone checkbox as its text', async () => {
    const { form, $ } = boundForm(
      `<input type="radio" name="a" value="true" id="yes"><input type="radio" name="a" value="false" id="no">
       <input type="checkbox" name="b" value="weekly">`,
      { schema: v.object({ a: v.optional(v.boolean()), b: v.optional(v.string()) }) },
    );
    expect($(':checked')).toBe(null);
    await click($('#no'));
    await click($('[name=b]'));
    expect(form.getValues()).toEqual({ a: false, b: 'weekly' });
    await click($('[name=b]'));
    expect(form.getValues()).toEqual({ a: false });
  });
});

describe('bindControl', () => {
  test('binds a field that has no form, as the type of its value or the one named', async () => {
    const element = fixture(`<form><input type="checkbox">
      <select><option><option>1<option>2</select><input type="date"></form>`);
    const [box, select, date] = element.elements;
    const fields = [createField({ initial: true }), createField(), createField()];
    bindControl(box, fields[0]);
    bindControl(select, fields[1], { type: 'number' });
    bindControl(date, fields[2]);
    await click(box);
    select.value = '2';
    date.value = '2020-02-29';
    element.addEventListener('submit', (event) => event.preventDefault());
    element.requestSubmit();
    const values = () => fields.map((field) => field.getSnapshot().value);
    expect(values()).toEqual([false, 2, new Date(2020, 1, 29)]);
    element.reset();
    expect([values(), box.checked, select.value]).toEqual([[true, undefined, undefined], true, '']);
  });

  test('keeps the radio button that was picked, whichever is bound first', () => {
    const { form, $ } = unboundForm(markup, { schema, initial });
    $('#size3').checked = true;
    for (const n of [1, 2, 3]) bindControl($(`#size${n}`), form.field('size'));
    expect([form.getValues().size, $('#size3').checked]).toEqual([3, true]);
  });

  test.each([
    ['bindControl', 'before', bindControl],
    ['bindControl', 'after', bindControl],
    ['bindInput', 'after', bindInput],
  ])('%s has the control to itself when it comes %s bindForm', async (_, when, bindOne) => {
    const { form, $, bind } = unboundForm('<input name="name">', { schema });
    const own = createTextField({ maxLength: 2 });
    if (when === 'after') bind();
    const unbind = bindOne($('input'), own);
    if (when === 'before') bind();
    await click($('input'));
    await type('abc');
    expect([own.getSnapshot().value, form.getValues().name]).toEqual(['ab', '']);
    unbind();
    await nextFrame();
    await type('d');
    expect([own.getSnapshot().value, form.getValues().name]).toEqual(['ab', 'd']);
  });

  test('applies a click once when the form binds the same box to the same field', async () => {
    const { element, form, $ } = boundForm(markup, { schema, initial });
    const onTextChange = vi.fn();
    bindControl($('#day2'), form.field('days'), { onTextChange });
    await click($('#day2'));
    expect(onTextChange.mock.calls).toEqual([[[1, 2, 3]]]);
    element.reset();
    await nextFrame();
    expect(posted(element)).toBe(shown);
  });

  test('says what is wrong with its arguments', () => {
    const { element, form, $ } = unboundForm(markup, { schema });
    expect(() => bindControl($('button'), form.field('name'))).toThrow('got <button type="reset">');
    expect(() => bindControl($('input'), form)).toThrow('bindControl needs a field');
    expect(() => bindControl($('input'), form.field('tags'))).toThrow('as in "tags.0"');
    expect(() => bindControl($('[multiple]'), form.field('plan'))).toThrow('Make the field a list');
    expect(() => bindForm($('input'), form)).toThrow('bindForm needs a <form>, but got <input>.');
    expect(() => bindForm(element, {})).toThrow('createForm()');
  });
});
