import { expect, onTestFinished, test } from 'vitest';
import { commands } from 'vitest/browser';
import { click, fixture, press, type } from '../../support/browser/index.ts';
import { placeCaret, settle, withCaret } from '../harness.ts';
import { profile } from '../models.ts';

export function server(adapter) {
  async function served() {
    const html = await commands.renderOnServer();
    const container = fixture(`<div>${html}</div>`);
    const get = (selector) => container.querySelector(selector);
    async function hydrate() {
      let owned;
      const app = await adapter.hydrate(container, { expose: (objects) => (owned = objects) });
      onTestFinished(() => app.unmount());
      await settle();
      return owned;
    }
    return { html, get, hydrate, posted: () => Object.fromEntries(new FormData(get('form'))) };
  }
  const initial = { ...profile.initial, news: 'on' };

  test('puts the initial values in the HTML, but no secret and no widget', async () => {
    const { html, get, posted } = await served();
    expect(posted()).toEqual({ ...initial, password: '', ...adapter.servesInstead });
    expect(get('output').textContent).toBe('Keel');
    expect(html).not.toMatch(/hunter2|<mark/);
  });

  test("puts a field's state in the HTML, and leaves it to the binding from then on", async () => {
    const { get, hydrate } = await served();
    const state = () => [get('textarea').ariaRequired, get('[name=password]').readOnly];
    expect(state()).toEqual(['true', true]);
    const { form } = await hydrate();
    expect(state()).toEqual(['true', true]);
    form.setValues({ plan: 'free' });
    await expect.poll(state).toEqual([null, false]);
  });

  test('hydrates the same elements, and comes to life', async () => {
    const { get, hydrate, posted } = await served();
    const input = get('[name=name]');
    const { form, view } = await hydrate();
    expect(get('[name=name]')).toBe(input);
    expect(posted()).toEqual(initial);
    expect(form.getSnapshot().dirty).toBe(false);
    expect(view.getSnapshot().phase).toBe('visible');
    expect(get('mark').textContent).toBe('Hosted');
  });

  /** Brings the controls that an old server cannot fill to where a newer one would have them. */
  function catchUp(get) {
    const { elements } = get('form');
    for (const name of Object.keys(adapter.servesInstead ?? {})) {
      const control = elements.namedItem(name);
      control[control.type === 'checkbox' ? 'checked' : 'value'] = profile.initial[name];
    }
  }

  test('adopts what was typed and chosen before hydration', async () => {
    const { get, hydrate, posted } = await served();
    catchUp(get);
    await click(get('[name=news]'));
    await click(get('[value=dark]'));
    get('select').focus();
    await press('ArrowDown');
    placeCaret(get('textarea'), 5);
    await type(' too');
    placeCaret(get('[name=name]'), 2);
    await type('--');

    const { form } = await hydrate();
    const entered = { name: 'Ke--el', bio: 'Boats too', plan: 'pro', theme: 'dark' };
    expect(form.getValues()).toEqual({ ...profile.initial, ...entered, news: false });
    expect(posted()).toEqual({ ...entered, password: 'hunter2' });
    expect(get('output').textContent).toBe('Ke--el');
    await type('123');
    expect(withCaret(get('[name=name]'))).toBe('Ke--12|el');
  });

  test('a native reset returns the controls and the model to the saved values', async () => {
    const { get, hydrate, posted } = await served();
    const { form } = await hydrate();
    const saved = { name: 'Saved', bio: 'Ships', plan: 'pro', theme: 'dark' };
    form.reset({ ...profile.initial, ...saved });
    form.setValues({ name: 'Other', bio: 'Other', news: false, plan: 'free', theme: 'light' });
    await settle();
    get('form').reset();
    await settle();
    expect(form.getValues()).toEqual({ ...profile.initial, ...saved });
    expect(posted()).toEqual({ ...initial, ...saved });
  });
}
