import { createForm } from '@keelform/core';
import { focusField } from '@keelform/dom';
import { expect, test } from 'vitest';
import { click } from '../../support/browser/index.ts';
import { settle, show } from '../harness.ts';
import { trip } from '../models.ts';

export function components(adapter) {
  async function picker(country) {
    const sent = [];
    const form = createForm({
      ...trip,
      initial: { country },
      onSubmit: (output) => void sent.push(output.country),
      onError: (error) => console.error(error),
    });
    const page = await show(adapter, 'Picker', { form });
    async function submit() {
      page.get('form').requestSubmit();
      await expect.poll(() => form.getSnapshot().status).toMatch(/submitted|invalid/);
      await settle();
    }
    return { form, page, sent, submit, label: page.get('span') };
  }

  test("sends the field's value, and not the label in the component's named input", async () => {
    const { form, page, sent, submit } = await picker('US');
    expect(page.get('[name=country]').value).toBe('United States');
    expect(form.getSnapshot().dirty).toBe(false);
    await submit();
    expect(sent).toEqual(['US']);
  });

  test("takes a pick and shows a load, under the component's own names", async () => {
    const { form, page, label } = await picker(undefined);
    await click(page.get('button'));
    await settle();
    expect([form.getValues().country, label.textContent.trim()]).toEqual(['NO', 'Norway']);
    form.reset({ country: 'US' });
    await settle();
    expect(label.textContent.trim()).toBe('United States');
  });

  test('gives the focus target the focus and the ARIA state while it is wrong', async () => {
    const { page, submit, label } = await picker(undefined);
    const aria = () => ['aria-invalid', 'aria-describedby'].map((name) => label.getAttribute(name));
    await submit();
    expect([document.activeElement, ...aria()]).toEqual([label, 'true', 'why']);
    await click(page.get('button'));
    await expect.poll(aria).toEqual([null, null]);
  });

  test('lets go of the focus target on removal', async () => {
    const { form, page } = await picker('US');
    expect(focusField(form.field('country'))).toBe(true);
    await page.unmount();
    expect(focusField(form.field('country'))).toBe(false);
    expect(form.field('country').getSnapshot().focused).toBe(false);
  });

  test('tells the component while its field is disabled or read-only', async () => {
    const { form, page } = await picker('US');
    async function locks(lock) {
      form.setValues({ lock });
      await settle();
      return ['disabled', 'data-readonly'].filter((name) => page.get('button').hasAttribute(name));
    }
    expect(await locks('disabled')).toEqual(['disabled']);
    expect(await locks('readOnly')).toEqual(['data-readonly']);
    expect(await locks('')).toEqual([]);
  });
}
