import { createForm } from '@keelform/core';
import { expect, test, vi } from 'vitest';
import { fixture, type } from '../../support/browser/index.ts';
import { placeCaret, recorder, settle, show, withCaret } from '../harness.ts';
import { links } from '../models.ts';

export function lists(adapter) {
  async function rows(titles) {
    const initial = { links: titles.map((title) => ({ title })) };
    const form = createForm({ ...links, initial, showErrors: 'input' });
    const { track, take } = recorder();
    const page = await show(adapter, 'Rows', { form, track });
    const shown = () => page.all('input').map(({ name, value }) => `${name}=${value}`);
    return { form, list: form.list('links'), page, shown, take };
  }

  test('a descendant reaches the form, and follows rows that come and go', async () => {
    const { list, page, shown } = await rows(['aa', 'bb']);
    const [, second] = page.all('input');
    list.append({ title: 'cc' });
    list.remove(0);
    await settle();
    expect(shown()).toEqual(['links.0.title=bb', 'links.1.title=cc']);
    expect(page.get('input')).toBe(second);
    list.remove(1);
    await settle();
    expect(shown()).toEqual(['links.0.title=bb']);
  });

  test.each([
    [0, 2],
    [2, 0],
  ])('a row moved from %i to %i keeps its focus, text and error', async (from, to) => {
    const { form, list, page } = await rows(['', '', '']);
    const input = page.all('input')[from];
    placeCaret(input, 0);
    await type('x');
    list.move(from, to);
    await settle();
    expect(page.all('input')[to]).toBe(input);
    expect(input.name).toBe(`links.${to}.title`);
    expect(page.all('p').findIndex(({ textContent }) => textContent === 'Too short')).toBe(to);
    expect(document.activeElement).toBe(input);
    await type('y');
    expect(withCaret(input)).toBe('xy|');
    expect(form.getValues().links[to]).toEqual({ title: 'xy' });
  });

  test('in 1,000 fields, a keystroke renders only the component of its field', async () => {
    const { page, take } = await rows(Array.from({ length: 1000 }, () => ''));
    expect(new Set(take()).size).toBe(1001);
    placeCaret(page.all('input')[500], 0);
    await settle();
    // The first makes the form dirty, and the second clears the field's error.
    for (const letter of 'abc') {
      take();
      await type(letter);
      await settle();
      expect(new Set(take())).toEqual(new Set(['links.500.title']));
    }
    expect(page.all('output')[500].textContent).toBe('abc');
  });

  test('says so when no form is provided', async () => {
    const logged = ['warn', 'error'].map((level) => vi.mocked(console[level]));
    for (const spy of logged) spy.mockImplementation(() => {});
    const render = async () => adapter.render('Orphan', fixture('<div></div>'), {});
    await expect(render()).rejects.toThrow(/found no form/);
    // A framework may log the error as well.
    for (const spy of logged) spy.mockClear();
  });
}
