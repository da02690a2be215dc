import { expect, test } from 'vitest';
import { axeViolations, useGallery } from '../../shell/testing.ts';

const gallery = useGallery({ pages: ['invoice'] });
const textOf = (page, id) => () => page.locator(`#${id}`).textContent();

test('works out the sums, saves them, and undoes rows and typing', async () => {
  const page = await gallery.open('/invoice/');
  const saved = page.waitForResponse('**/save');
  await page.getByLabel('Count').first().pressSequentially('1');
  expect(await (await saved).json()).toEqual({ total: 306 });
  await expect.poll(textOf(page, 'saving')).toBe('All changes are saved');

  await page.getByRole('button', { name: 'Remove' }).first().click();
  expect(await textOf(page, 'total')()).toBe('€12.00');
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect.poll(() => page.getByLabel('Count').first().inputValue()).toBe('12');
  await page.getByRole('button', { name: 'Undo' }).click();
  expect(await textOf(page, 'total')()).toBe('€61.00');
  await expect.poll(() => page.getByLabel('Count').first().inputValue()).toBe('2');
});

test('asks a business for its VAT number, warns, and sums up the errors', async () => {
  const page = await gallery.open('/invoice/');
  await page.getByLabel('Send to').fill('harbour@gmial.com');
  expect(await textOf(page, 'warning')()).toBe('Did you mean gmail.com?');
  await page.getByLabel('This is a business').check();
  await page.getByRole('button', { name: 'Send' }).click();
  await page.getByRole('button', { name: 'VAT number: Fill in this field.' }).click();
  expect(await page.evaluate(() => document.activeElement.id)).toBe('vat');
  expect(await axeViolations(page)).toEqual([]);

  await page.getByLabel('This is a business').uncheck();
  await page.getByRole('button', { name: 'Send' }).click();
  await expect.poll(textOf(page, 'outcome')).toBe('The invoice is sent.');
});

test('keeps trying while the server fails', async () => {
  const page = await gallery.open('/invoice/');
  await page.getByLabel('Make the server fail').check();
  await page.getByLabel('Item', { exact: true }).first().fill('Anchor');
  await expect.poll(textOf(page, 'saving')).toBe('Could not save: trying again');
  await page.getByLabel('Make the server fail').uncheck();
  await expect.poll(textOf(page, 'saving')).toBe('All changes are saved');
});
