import { expect, test } from 'vitest';
import { axeViolations, useGallery } from '../../shell/testing.ts';

const gallery = useGallery({ pages: ['password'] });

test('ticks each rule as it is met, and puts the password nowhere else on the page', async () => {
  const page = await gallery.open('/password/');
  const password = page.getByLabel('New password');
  const met = [];
  for (const part of ['harbour', 'L', '7', '!', 'lights', 's']) {
    await password.pressSequentially(part);
    met.push(await page.locator('#checklist [data-met]').count());
  }
  expect(met).toEqual([0, 1, 2, 3, 3, 4]);
  expect(await page.getByRole('status').textContent()).toBe('4 of 4 rules met');
  expect(await page.content()).not.toContain('harbour');
});

test('shows the first error on leaving, and the password on request', async () => {
  const page = await gallery.open('/password/');
  const password = page.getByLabel('New password');
  await password.pressSequentially('Harbour');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  expect(await password.getAttribute('type')).toBe('text');
  expect(await page.locator('#error').textContent()).toBe('Add a symbol (!&^%$#@()/).');
  expect(await axeViolations(page)).toEqual([]);
});
