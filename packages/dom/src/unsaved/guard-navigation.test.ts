import { createForm, createView } from '@keelform/core';
import * as v from 'valibot';
import { expect, onTestFinished, test, vi } from 'vitest';
import { click, fixture } from '../../../../tests/support/browser/index.ts';
import { guardNavigation, guardUnsaved } from '../index.ts';

/** A link whose router, as most do, cancels the click and navigates by itself. */
function page(ask, attributes = 'href="/elsewhere"') {
  const view = createView();
  const form = createForm({ schema: v.object({ note: v.string() }) });
  onTestFinished(() => view.dismiss());
  view.appear();
  guardUnsaved(form, view, ask);
  const stop = guardNavigation(view);
  form.field('note').input('a');
  const link = fixture(`<a ${attributes}><b>Away</b></a>`);
  const routed = vi.fn((event) => event.preventDefault());
  link.addEventListener('click', routed);
  return { view, form, stop, link, routed };
}

const holdsThePage = () => !window.dispatchEvent(new Event('beforeunload', { cancelable: true }));

test('a link reaches its router only after a yes, and once for two clicks', async () => {
  const open = [];
  const { link, routed } = page(() => new Promise((answer) => open.push(answer)));
  await click(link);
  await expect.poll(() => open.length).toBe(1);
  open.pop()(false);
  await click(link);
  await click(link);
  await expect.poll(() => open.length).toBe(1);
  expect(routed).not.toHaveBeenCalled();
  open.pop()(true);
  await expect.poll(() => routed.mock.calls.length).toBe(1);
});

test.each([
  'href="#part"',
  'href="/elsewhere" target="_blank"',
  'href="/file" download',
  'href="mailto:a@example.com"',
  'name="no-link"',
])('a link with %s leaves nothing, so nobody is asked', async (attributes) => {
  const { link, routed } = page(() => false, attributes);
  await click(link);
  expect(routed).toHaveBeenCalledOnce();
});

test.each([
  ['the form is clean', ({ form }) => form.reset()],
  ['the view is hidden', ({ view }) => view.disappear()],
  ['the clean-up has run', ({ stop }) => stop()],
])('a link goes at once when %s', async (_, act) => {
  const opened = page(() => false);
  act(opened);
  await click(opened.link);
  expect(opened.routed).toHaveBeenCalledOnce();
});

test('after a yes the browser does not ask too, until an edit or the screen’s return', async () => {
  const { view, form } = page(() => true);
  await view.canDismiss();
  expect(holdsThePage()).toBe(false);
  form.field('note').input('ab');
  expect(holdsThePage()).toBe(true);
  await view.canDismiss();
  view.disappear();
  expect(holdsThePage()).toBe(false);
  view.appear();
  expect(holdsThePage()).toBe(true);
});

test('names the argument that is wrong', () => {
  expect(() => guardNavigation()).toThrow('needs a view');
});
