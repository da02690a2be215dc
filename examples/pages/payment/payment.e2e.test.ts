import { expect, test } from 'vitest';
import { axeViolations, useGallery } from '../../shell/testing.ts';

const gallery = useGallery({ pages: ['payment'] });
const valuesOn = async (page) => JSON.parse(await page.locator('#values').textContent());

test('holds clean values for what is typed, and accepts them', async () => {
  const page = await gallery.open('/payment/');
  await page.getByLabel('Card').pressSequentially('378282246310005');
  await page.getByLabel('Expiry').pressSequentially('0431');
  await page.getByLabel('IBAN').pressSequentially('no9386011117947');
  await page.getByLabel('Phone').fill('+1-213-373-4253');
  await page.getByRole('button', { name: 'Pay' }).click();

  await expect.poll(() => page.locator('#outcome').textContent()).toMatch('Accepted');
  expect(await page.getByLabel('Card').inputValue()).toBe('3782 822463 10005');
  expect(await page.locator('#brand').textContent()).toBe('American Express');
  expect(await valuesOn(page)).toEqual({
    amount: 1234.5,
    due: '2031-04-30',
    card: '•••••••••••0005',
    expiry: '0431',
    iban: 'NO9386011117947',
    phone: '+12133734253',
  });
});

test('another locale changes the texts, and no value', async () => {
  const page = await gallery.open('/payment/');
  const before = await valuesOn(page);
  expect(await page.getByLabel('Amount').inputValue()).toBe('€1,234.50');
  await page.getByLabel('Locale').selectOption('de-DE');
  expect(await page.getByLabel('Amount').inputValue()).toBe('1.234,50\u00a0€');
  expect(await page.getByLabel('Pay on').inputValue()).toBe('30.04.2031');
  expect(await valuesOn(page)).toEqual(before);
});

test('keeps an amount that could mean two things, and says why', async () => {
  const page = await gallery.open('/payment/');
  await page.getByLabel('Amount').fill('123,45');
  await page.keyboard.press('Tab');
  expect(await page.getByLabel('Amount').inputValue()).toBe('123,45');
  expect(await page.locator('#amount-error').textContent()).toMatch('Example: €1,234.50');
  expect(await axeViolations(page)).toEqual([]);
});
