import { representable } from '@keelform/core';
import { expect, test } from 'vitest';
import { forbidWarnings, recorder, show } from '../../../tests/conformance/harness.ts';
import { click } from '../../../tests/support/browser/index.ts';
import { adapter } from './adapter.svelte.ts';

forbidWarnings();

/** A widget that keeps clicks to itself, as a map's popup does. */
const popup = representable({
  make({ container, host }) {
    const element = container.appendChild(document.createElement('aside'));
    element.addEventListener('click', (event) => event.stopPropagation());
    host(element.appendChild(document.createElement('main')));
  },
});

async function hosting(props) {
  const { log, take } = recorder();
  const page = await show(adapter, 'Hosting', { of: popup, items: ['a'], log, ...props });
  return { page, take };
}

test('gives attachments the container, and adds no element of its own', async () => {
  const { page, take } = await hosting();
  expect(take()).toEqual(['div']);
  await page.update({ items: ['c', 'a', 'b'] });
  expect(page.all('main > button').map(({ textContent }) => textContent)).toEqual(['c', 'a', 'b']);
  expect(page.all('div')).toHaveLength(1);
});

test('hosted content hears clicks that the widget keeps from the page', async () => {
  const { page, take } = await hosting();
  take();
  await click(page.get('button'));
  expect(take()).toEqual(['a']);
});

test('makes a hosted widget in the page', async () => {
  let connected;
  await hosting({
    inner: representable({ make: ({ container }) => (connected = container.isConnected) }),
  });
  expect(connected).toBe(true);
});

test('an error in hosted content reaches the boundary around the widget', async () => {
  const { page, take } = await hosting();
  take();
  await page.update({ items: ['bad'] });
  expect([take(), page.get('aside')]).toEqual([['Error: No label'], null]);
});

test('leaves nothing in an element that outlives it', async () => {
  const element = document.createElement('div');
  const { page } = await hosting({ of: representable({ make: ({ host }) => void host(element) }) });
  await page.update({ items: ['b', 'a', 'c'] });
  expect(element.children).toHaveLength(3);
  await page.unmount();
  expect(element.childNodes).toHaveLength(0);
});
