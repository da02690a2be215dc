import { createForm, createView, persistDraft } from '@keelform/core';
import { expect, onTestFinished, test } from 'vitest';
import { click, type } from '../../support/browser/index.ts';
import { hasEnded, recorder, settle, show } from '../harness.ts';
import { note } from '../models.ts';

export function views(adapter) {
  async function screens(props) {
    const { log, take } = recorder();
    const owned = {};
    const expose = (objects) => void Object.assign(owned, objects);
    const defaults = { present: true, shown: true, child: true, log, expose };
    const page = await show(adapter, 'Screens', { ...defaults, ...props });
    return { page, owned, take };
  }

  test('appears once, parents first', async () => {
    const { owned, take } = await screens();
    expect(take()).toEqual(['screen appear', 'child appear']);
    expect(owned.view.getSnapshot().phase).toBe('visible');
  });

  test('hiding dismisses nothing, and keeps the form with its values', async () => {
    const { page, owned, take } = await screens();
    const { form, view } = owned;
    await click(page.get('input'));
    await type('Ke');
    take();
    await page.update({ shown: false });
    expect(take()).toEqual(['child disappear', 'screen disappear']);
    expect(view.signal.aborted).toBe(false);
    await page.update({ shown: true });
    expect(take()).toEqual(['screen appear', 'child appear']);
    expect(owned.form).toBe(form);
    page.get('input').focus();
    await type('el');
    expect(form.getValues()).toEqual({ title: 'Keel' });
  });

  test('shows what the program wrote while it was hidden', async () => {
    const { page, owned } = await screens();
    await page.update({ shown: false });
    owned.form.setValues({ title: 'Later' });
    await page.update({ shown: true });
    expect([page.get('input').value, page.get('output').textContent]).toEqual(['Later', 'Later']);
  });

  test('removal dismisses once, children first', async () => {
    const { page, owned, take } = await screens();
    take();
    await page.update({ present: false });
    const lines = take();
    const about = (word) => lines.filter((line) => line.includes(word));
    expect(about('dismiss')).toEqual(['child dismiss', 'screen dismiss']);
    expect(about('child')).toEqual(['child disappear', 'child dismiss']);
    expect(about('screen')).toEqual(['screen disappear', 'screen dismiss']);
    expect(owned.view.getSnapshot()).toEqual({ phase: 'dismissed', reason: 'detached' });
    expect(hasEnded(owned.form)).toBe(true);
    await page.unmount();
    expect(take()).toEqual([]);
  });

  test('removal while hidden dismisses once', async () => {
    const { page, owned, take } = await screens();
    await page.update({ shown: false });
    take();
    await page.update({ present: false });
    expect(take()).toEqual(['child dismiss', 'screen dismiss']);
    expect(hasEnded(owned.form)).toBe(true);
  });

  test('a submission goes on while hidden, and aborts on removal', async () => {
    let signal;
    const onSubmit = (_, context) => new Promise(() => ({ signal } = context));
    const { page, owned } = await screens({ onSubmit });
    owned.form.setValues({ title: 'Keel' });
    const result = owned.form.submit();
    await page.update({ shown: false });
    expect(signal.aborted).toBe(false);
    await page.unmount();
    expect(signal.aborted).toBe(true);
    expect(await result).toEqual({ status: 'cancelled' });
  });

  test.each(['shown', 'present'])('saves a draft when it is no longer %s', async (prop) => {
    onTestFinished(() => sessionStorage.clear());
    const options = { key: 'note', storage: sessionStorage, delay: 60_000 };
    const { page, owned } = await screens();
    persistDraft(owned.form, options);
    await click(page.get('input'));
    await type('Keel');
    await page.update({ [prop]: false });
    const next = createForm(note);
    persistDraft(next, options).dispose();
    expect(next.getValues()).toEqual({ title: 'Keel' });
  });

  test('a child that mounts late appears once, and goes alone', async () => {
    const { page, take } = await screens({ child: false });
    take();
    await page.update({ child: true });
    expect(take()).toEqual(['child appear']);
    await page.update({ child: false });
    expect(take()).toEqual(['child disappear', 'child dismiss']);
  });

  test('a child added to a hidden screen appears with the screen', async () => {
    const { page, take } = await screens({ child: false });
    await page.update({ shown: false });
    take();
    await page.update({ child: true });
    expect(take()).toEqual([]);
    await page.update({ shown: true });
    expect(take()).toEqual(['screen appear', 'child appear']);
  });

  test('nests in a view from outside, which hides, asks and dismisses it', async () => {
    const parent = createView();
    const { page, owned, take } = await screens({ parent });
    expect(take()).toEqual([]);
    parent.appear();
    expect(take()).toEqual(['screen appear', 'child appear']);
    const release = owned.view.guard(() => false);
    expect(await parent.requestDismiss()).toBe(false);
    release();
    parent.disappear();
    take();
    parent.dismiss();
    await settle();
    expect(take()).toEqual(['child dismiss', 'screen dismiss']);
    await page.unmount();
    expect(take()).toEqual([]);
  });

  test('calls the latest handlers', async () => {
    const { page, take } = await screens();
    const latest = recorder();
    await page.update({ log: latest.log });
    take();
    await page.unmount();
    expect(take()).toEqual([]);
    expect(latest.take()).toHaveLength(4);
  });
}
