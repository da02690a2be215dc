import * as v from 'valibot';
import { expect, test } from 'vitest';
import { click, nextFrame, press } from '../../../../tests/support/browser/index.ts';
import { componentProps, controlAttributes, fieldHandlers } from '../adapter/index.ts';
import { boundForm, unboundForm } from '../form/testing.ts';

/** A form in which `rule` holds for the field `value` while `on` is true. */
const ruled = (rule, schema = v.string(), initial = {}) => ({
  schema: v.object({ on: v.boolean(), value: schema }),
  fields: { value: { [rule]: (get) => get('on') } },
  initial,
});
const rules = [
  ['disabled', 'disabled', ''],
  ['readOnly', 'readonly', ''],
  ['required', 'aria-required', 'true'],
];

test.each(rules)('a control has the attribute while its field is %s', (rule, name, text) => {
  const { form, $, unbind } = boundForm('<input name="value">', ruled(rule));
  const after = (on) => (form.setValues({ on }), $('input').getAttribute(name));
  expect([false, true, false, true].map(after)).toEqual([null, text, null, text]);
  unbind();
  expect($('input').hasAttribute(name)).toBe(false);
});

test.each(rules)(
  '%s: an attribute that the page sets stays, whenever it came',
  async (rule, name, text) => {
    const { form, $ } = boundForm(
      `<input id="before" name="value" ${name}="${text}"><input id="meanwhile" name="value">`,
      ruled(rule),
    );
    form.setValues({ on: true });
    $('#meanwhile').setAttribute(name, text);
    await nextFrame();
    form.setValues({ on: false });
    expect([$('#before'), $('#meanwhile')].map((one) => one.getAttribute(name))).toEqual([
      text,
      text,
    ]);
  },
);

test('a control stays disabled when the page enables it against the rule', async () => {
  const { form, $ } = boundForm(
    '<input name="value" disabled>',
    ruled('disabled', v.string(), { on: true }),
  );
  $('input').disabled = false;
  await nextFrame();
  expect($('input').disabled).toBe(true);
  form.setValues({ on: false });
  expect($('input').disabled).toBe(false);
});

test.each(rules)('%s: what a server rendered goes when the rule ceases to hold', (rule, name) => {
  const { form, bind, $ } = unboundForm('<input>', ruled(rule, v.string(), { on: true }));
  for (const entry of Object.entries(controlAttributes(form.field('value')))) {
    $('input').setAttribute(...entry);
  }
  expect($('input').hasAttribute(name)).toBe(true);
  bind();
  expect($('input').hasAttribute(name)).toBe(true);
  form.setValues({ on: false });
  expect($('input').getAttributeNames()).toEqual(['name', 'value']);
});

test("a server renders the server's errors as aria-invalid", () => {
  const { form } = unboundForm('', { ...ruled('disabled'), initialErrors: { value: ['Taken'] } });
  expect(controlAttributes(form.field('value'))).toStrictEqual({
    name: 'value',
    value: '',
    'aria-invalid': true,
  });
});

test('a component gets a key only while it applies', () => {
  const { form } = unboundForm('', ruled('readOnly'));
  const props = () => componentProps(form.field('value'), fieldHandlers(form.field('value')));
  expect(props()).not.toHaveProperty('readOnly');
  form.setValues({ on: true });
  expect(props().readOnly).toBe(true);
});

test.each([
  ['<input name="value" type="checkbox">', v.boolean(), true, 'on', 'Space'],
  [
    '<input name="value" type="radio" value="a"><input name="value" type="radio" value="b">',
    v.string(),
    'b',
    'b',
    'ArrowDown',
  ],
  ['<select name="value"><option>a<option>b</select>', v.string(), 'a', 'a', 'b'],
  ['<input name="value" type="range">', v.number(), 10, '10', 'ArrowRight'],
])('the user cannot change a read-only %s', async (html, schema, value, posted, key) => {
  const { element, form, $ } = boundForm(html, ruled('readOnly', schema, { on: true, value }));
  await click($('[name=value]'));
  $('[name=value]').focus();
  await press(key);
  expect([form.getValues().value, new FormData(element).get('value')]).toEqual([value, posted]);
});

test.each(['before', 'after'])('text that came %s binding stays if a box unlocks it', (when) => {
  const { form, element, bind, $ } = unboundForm(
    '<input name="value"><input name="on" type="checkbox">',
    { ...ruled('hidden'), initial: { on: true } },
  );
  $('[name=on]').defaultChecked = true;
  if (when === 'after') bind();
  $('[name=value]').value = 'NO123';
  $('[name=on]').checked = false;
  if (when === 'before') bind();
  element.ownerDocument.defaultView.dispatchEvent(new Event('pageshow'));
  expect([form.getValues().value, $('[name=value]').value]).toEqual(['NO123', 'NO123']);
});
