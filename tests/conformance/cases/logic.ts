import { createForm } from '@keelform/core';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { click, type } from '../../support/browser/index.ts';
import { settle, show } from '../harness.ts';
import { address } from '../models.ts';

const schema = v.object({ on: v.boolean(), billing: address, shipping: address, spare: address });

const whileOn = (get) => get('on');

export function logic(adapter) {
  async function order(fields = {}) {
    const sent = [];
    const form = createForm({ schema, fields, onSubmit: (output) => void sent.push(output) });
    const [first, second] = [form.scope('billing'), form.scope('shipping')];
    const page = await show(adapter, 'Addresses', { form, first, second });
    const input = (path) => page.get(`[name="${path}"]`);
    return {
      form,
      page,
      sent,
      input,
      beside: (path, selector) => input(path).parentElement.querySelector(selector).textContent,
      enter: (path, text) =>
        click(input(path))
          .then(() => type(text))
          .then(settle),
      async turn(on) {
        form.setValues({ on });
        await settle();
      },
    };
  }

  test('one component serves two scopes, and follows another', async () => {
    const { form, page, enter, input } = await order();
    await enter('billing.zip', '1');
    await enter('shipping.zip', '2');
    await page.update({ first: form.scope('spare') });
    expect([input('billing.zip'), input('spare.zip').value]).toEqual([null, '']);
    await enter('spare.zip', '3');
    const { billing, shipping, spare } = form.getValues();
    expect([billing.zip, shipping.zip, spare.zip]).toEqual(['1', '2', '3']);
  });

  test('a hidden part leaves the page and the output, and returns with its text', async () => {
    const { form, page, sent, enter, input, turn } = await order({ shipping: { hidden: whileOn } });
    await enter('shipping.street', 'Quay');
    await turn(true);
    expect(page.all('input').map(({ name }) => name)).toEqual(['billing.street', 'billing.zip']);
    await form.submit();
    expect(Object.keys(sent[0])).toEqual(['on', 'billing', 'spare']);
    await turn(false);
    expect(input('shipping.street').value).toBe('Quay');
  });

  test.each(['disabled', 'readOnly'])('a control is %s while its field is', async (state) => {
    const { page, turn } = await order({ shipping: { [state]: whileOn } });
    const states = () => page.all('input').map((input) => input[state]);
    await turn(true);
    expect(states()).toEqual([false, false, true, true]);
    await turn(false);
    expect(states()).toEqual([false, false, false, false]);
  });

  test('a required field shows its mark, and tells a screen reader', async () => {
    const { beside, input, turn } = await order({ 'billing.zip': { required: whileOn } });
    const marks = () => [beside('billing.zip', 'b'), input('billing.zip').ariaRequired];
    expect(marks()).toEqual(['', null]);
    await turn(true);
    expect(marks()).toEqual(['*', 'true']);
  });

  test('a warning shows, and does not stop the submit', async () => {
    const warn = (zip) => (zip === '0' ? 'Unusual' : undefined);
    const { form, beside, enter, input, sent } = await order({ 'billing.zip': { warn } });
    await enter('billing.zip', '0');
    await form.submit();
    await settle();
    expect([beside('billing.zip', 'small'), input('billing.zip').ariaInvalid]).toEqual([
      'Unusual',
      null,
    ]);
    expect(sent).toHaveLength(1);
  });

  test('a derived value follows each keystroke, and cannot be typed over', async () => {
    const derive = (get) => get('billing.zip');
    const { beside, enter, input } = await order({ 'shipping.zip': { derive } });
    await enter('billing.zip', '42');
    await enter('shipping.zip', '7');
    expect([input('shipping.zip').value, beside('shipping.zip', 'output')]).toEqual(['42', '42']);
  });
}
