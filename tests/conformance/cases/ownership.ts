import { createView } from '@keelform/core';
import { expect, test, vi } from 'vitest';
import { click, touchscreen, type } from '../../support/browser/index.ts';
import { hasEnded, recorder, settle, show } from '../harness.ts';
import { note } from '../models.ts';

export function ownership(adapter) {
  const propsOf = ({ field, form, refresh }) => ({
    field: { ...field },
    form: { ...note, ...form },
    refresh: { onRefresh() {}, ...refresh },
  });

  async function owner(options = {}) {
    const owned = {};
    const expose = (objects) => void Object.assign(owned, objects);
    const page = await show(adapter, 'Owner', { ...propsOf(options), expose });
    return { page, owned, change: (next) => page.update(propsOf(next)) };
  }

  test('keeps the same objects while it renders again, and disposes them on removal', async () => {
    const { page, owned, change } = await owner();
    const first = Object.values(owned);
    owned.field.input('kept');
    await change({});
    for (const [index, object] of Object.values(owned).entries()) expect(object).toBe(first[index]);
    expect(owned.field.getSnapshot().value).toBe('kept');
    expect(first.map(hasEnded)).toEqual([false, false, false]);
    await page.unmount();
    expect(first.map(hasEnded)).toEqual([true, true, true]);
  });

  test('calls the latest onSubmit, onRefresh, onError, transform and check', async () => {
    const { log, take } = recorder();
    const optionsOf = (age) => {
      const settings = (name) => ({
        transform: () => age,
        check: { run: (value) => log(`${age} ${name} check of ${value}`) },
      });
      const failing = (name, callback) => ({
        [callback]() {
          throw new Error(age);
        },
        onError: (error) => log(`${age} ${name} error from ${error.message}`),
      });
      return {
        field: settings('field'),
        form: { fields: { title: settings('title') }, ...failing('form', 'onSubmit') },
        refresh: failing('refresh', 'onRefresh'),
      };
    };
    const { owned, change } = await owner(optionsOf('old'));
    await change(optionsOf('new'));
    owned.field.input('a');
    owned.form.field('title').input('a');
    await owned.form.submit();
    await owned.refresh.trigger();
    expect(take()).toEqual([
      'new field check of new',
      'new title check of new',
      'new form error from new',
      'new refresh error from new',
    ]);
  });

  test.each(['view', 'signal'])('disposes the objects with their %s', async (option) => {
    const [view, controller] = [createView(), new AbortController()];
    const options = option === 'view' ? { view } : { signal: controller.signal };
    const { owned } = await owner({ field: options, form: options, refresh: options });
    expect(Object.values(owned).map(hasEnded)).toEqual([false, false, false]);
    view.dismiss();
    controller.abort();
    expect(Object.values(owned).map(hasEnded)).toEqual([true, true, true]);
  });

  test('binds a form and its named controls in one line, and submits once', async () => {
    const onSubmit = vi.fn();
    const { page } = await owner({ form: { onSubmit } });
    await click(page.get('button'));
    await settle();
    expect(onSubmit).not.toHaveBeenCalled();
    expect(document.activeElement).toBe(page.get('input'));
    await type('Keel');
    await click(page.get('button'));
    await settle();
    expect(onSubmit.mock.calls.map(([output]) => output)).toEqual([{ title: 'Keel' }]);
  });

  test('binds a scroller in one line, and a render does not drop the pull', async () => {
    const { log, take } = recorder();
    const { page, change } = await owner({ refresh: { onRefresh: () => log('old') } });
    const finger = await touchscreen().down(page.get('section'));
    await finger.moveBy(0, 140);
    await change({ refresh: { onRefresh: () => log('new') } });
    expect(page.get('section').dataset.refresh).toBe('armed');
    await finger.up();
    await settle();
    expect(take()).toEqual(['new']);
  });
}
