import { createForm, representable } from '@keelform/core';
import { expect, test, vi } from 'vitest';
import { click, type } from '../../support/browser/index.ts';
import { recorder, settle, show } from '../harness.ts';
import { note } from '../models.ts';

/** A widget with a button and two slots, which logs its life. `make` waits for `ready`, if given. */
function panelOf(log, ready) {
  function make(context) {
    const { container, host } = context;
    log(`make ${container.isConnected ? 'in' : 'outside'} the page`);
    const element = container.appendChild(document.createElement('article'));
    element.innerHTML = '<header></header><button>Press</button><main></main>';
    element.querySelector('button').onclick = () => context.props.onPress();
    host(element.querySelector('header'), 'title');
    return { element, withdraw: host(element.querySelector('main')), host };
  }
  return representable({
    props: { zoom: 1, onPress() {} },
    make: (context) => (ready ? ready.then(() => make(context)) : make(context)),
    update: (_, { props }) => log(`update ${props.zoom}`),
    dismantle({ element }) {
      log('dismantle');
      element.remove();
    },
  });
}

export function widgets(adapter) {
  async function widget(ready) {
    const { log, take } = recorder();
    const panel = panelOf(log, ready);
    const [form, onError] = [createForm(note), vi.fn()];
    const props = { of: panel, title: 'One', shown: true, form, log, onError };
    const page = await show(adapter, 'Widget', props);
    return { page, panel, form, log, take, onError };
  }

  test('makes one widget, and keeps it while hidden', async () => {
    const { page, take } = await widget();
    const element = page.get('.frame > article');
    expect(page.get('.frame').dataset.phase).toBe('ready');
    await page.update({ shown: false });
    await page.update({ shown: true });
    expect(take()).toEqual(['make in the page', 'update 1']);
    expect(page.all('article')).toEqual([element]);
    expect(page.get('article')).toBe(element);
  });

  test('updates when a prop changes, and not when it renders again', async () => {
    const { page, panel, take } = await widget();
    take();
    await page.update({ of: panel.zoom(2) });
    await page.update({ of: panel.zoom(2), title: 'Two' });
    expect(take()).toEqual(['update 2']);
  });

  test('calls the latest callback prop', async () => {
    const { page, panel } = await widget();
    const [old, latest] = [vi.fn(), vi.fn()];
    await page.update({ of: panel.onPress(old) });
    await page.update({ of: panel.onPress(latest) });
    await click(page.get('button'));
    expect([old, latest].map(({ mock }) => mock.calls.length)).toEqual([0, 1]);
  });

  test('hosts live content in each slot, with its context', async () => {
    const { page, form } = await widget();
    await click(page.get('main input'));
    await type('Ke');
    await page.update({ title: 'Two' });
    await type('el');
    await settle();
    expect(page.get('header b').textContent).toBe('Two');
    expect(page.get('main output').textContent).toBe('Keel');
    expect(form.getValues()).toEqual({ title: 'Keel' });
  });

  test.each([true, false])('content goes with its parent (shown: %s)', async (shown) => {
    const { page, take } = await widget();
    await page.update({ shown });
    take();
    await page.unmount();
    expect(take().sort()).toEqual(['dismantle', 'hosted dismiss']);
  });

  test('follows a slot that the widget withdraws and offers again', async () => {
    const { page, panel, take } = await widget();
    let made;
    await page.update({ of: panel.configure((each) => (made = each)) });
    take();
    made.withdraw();
    await settle();
    expect(page.get('input')).toBe(null);
    expect(take()).toEqual(['hosted dismiss']);
    made.host(made.element.appendChild(document.createElement('footer')));
    await settle();
    expect(page.all('footer input')).toHaveLength(1);
  });

  test('replaces the widget for another definition, and moves the content', async () => {
    const { page, log, take } = await widget();
    take();
    await page.update({ of: panelOf(log) });
    const life = take().filter((line) => line !== 'hosted dismiss');
    expect(life).toEqual(['dismantle', 'make in the page', 'update 1']);
    expect(page.all('main input')).toHaveLength(1);
  });

  test('waits for a widget that is made late, and gives it the latest props', async () => {
    const { promise, resolve } = Promise.withResolvers();
    const { page, panel, take } = await widget(promise);
    await page.update({ of: panel.zoom(3) });
    expect([page.get('.frame').dataset.phase, page.get('input')]).toEqual(['making', null]);
    resolve();
    await settle();
    expect(take()).toEqual(['make in the page', 'update 3']);
    expect(page.all('main input')).toHaveLength(1);
  });

  test('reports a widget that cannot be made', async () => {
    const { promise, reject } = Promise.withResolvers();
    const { page, onError } = await widget(promise);
    const error = new Error('No tiles');
    reject(error);
    await settle();
    expect(onError.mock.calls).toEqual([[error]]);
    expect(page.get('.frame').dataset.phase).toBe('failed');
  });
}
