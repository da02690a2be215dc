import { expect, test } from 'vitest';
import { activeStates, axeViolations, useGallery } from '../../shell/testing.ts';

const gallery = useGallery({ pages: ['refresh'] });

test('gains an item on each pull of a finger', async () => {
  const phone = { hasTouch: true, isMobile: true, viewport: { width: 390, height: 800 } };
  const page = await gallery.open('/refresh/', phone);
  const devtools = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) =>
    devtools.send('Input.dispatchTouchEvent', { type, touchPoints });
  const first = page.locator('.scroller li').first();
  for (const item of ['Item 9', 'Item 10']) {
    await first.hover();
    const { x, y } = await page.locator('#frame').boundingBox();
    await touch('touchStart', { x: x + 50, y: y + 20 });
    for (const down of [50, 90, 140]) await touch('touchMove', { x: x + 50, y: y + down });
    await touch('touchEnd');
    await expect.poll(() => first.textContent()).toBe(item);
  }
});

test('shows a failure, which the button can retry from the keyboard', async () => {
  const page = await gallery.open('/refresh/');
  const button = page.getByRole('button', { name: 'Refresh' });
  await page.getByLabel('Fail', { exact: true }).check();
  await button.press('Enter');
  await expect.poll(() => activeStates(page, 'Refresh')).toEqual(['failed']);
  expect(await page.locator('#error').textContent()).toContain('could not be loaded');
  expect(await axeViolations(page)).toEqual([]);
  await page.getByLabel('Fail', { exact: true }).uncheck();
  await button.press('Enter');
  await expect.poll(() => page.getByRole('status').textContent()).toBe('Refreshed');
  expect(await page.locator('#error').textContent()).toBe('');
});

test('takes its size from its container', async () => {
  const page = await gallery.open('/refresh/');
  await page.getByLabel('Container height').fill('200');
  const height = async () => (await page.locator('.scroller').boundingBox()).height;
  await expect.poll(height).toBe(198);
});
