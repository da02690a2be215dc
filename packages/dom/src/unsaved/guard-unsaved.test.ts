import { createForm, createView } from '@keelform/core';
import * as v from 'valibot';
import { expect, onTestFinished, test, vi } from 'vitest';
import { click, fixture, press, type } from '../../../../tests/support/browser/index.ts';
import { bindForm, guardUnsaved, observeView } from '../index.ts';

function guarded(ask = () => false) {
  const view = createView();
  const form = createForm({ schema: v.object({ note: v.string() }) });
  onTestFinished(() => view.dismiss());
  return { view, form, stop: guardUnsaved(form, view, ask) };
}

const holdsThePage = () => !window.dispatchEvent(new Event('beforeunload', { cancelable: true }));

test('holds the page while the form is dirty, even if its view is hidden', () => {
  const { form, view } = guarded();
  expect(holdsThePage()).toBe(false);
  form.field('note').input('a');
  view.appear();
  view.disappear();
  expect(holdsThePage()).toBe(true);
});

test.each([
  ['the text is typed away', ({ form }) => form.field('note').input('')],
  ['a submit', ({ form }) => form.submit()],
  ['the form is disposed', ({ form }) => form.dispose()],
  ['the view is dismissed', ({ view }) => view.dismiss()],
  ['the clean-up', ({ stop }) => stop()],
])('lets go of the page and the view after %s', async (_, act) => {
  const opened = guarded();
  opened.form.field('note').input('a');
  const removed = vi.spyOn(window, 'removeEventListener');
  onTestFinished(() => removed.mockRestore());
  await act(opened);
  expect([holdsThePage(), opened.view.guarded]).toEqual([false, false]);
  expect(removed).toHaveBeenCalledWith('beforeunload', expect.any(Function));
});

async function openDialog(ask) {
  const { form, view } = guarded(ask);
  const dialog = fixture('<dialog><form><input name="note"></form></dialog>');
  dialog.showModal();
  bindForm(dialog.querySelector('form'), form);
  observeView(dialog, view);
  await click(dialog.querySelector('input'));
  return dialog;
}

test('Escape closes the dialog of a clean form without asking', async () => {
  const ask = vi.fn(() => false);
  const dialog = await openDialog(ask);
  await press('Escape');
  await expect.poll(() => dialog.open).toBe(false);
  expect(ask).not.toHaveBeenCalled();
});

test('Escape asks about a dirty form each time, until the answer is yes', async () => {
  const answers = [false, false, true];
  const dialog = await openDialog(async () => answers.shift());
  await type('keel');
  await press('Escape');
  await press('Escape');
  expect([dialog.open, answers]).toEqual([true, [true]]);
  await press('Escape');
  await expect.poll(() => dialog.open).toBe(false);
});
