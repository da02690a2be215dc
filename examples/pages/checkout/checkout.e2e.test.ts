import { expect, test } from 'vitest';
import { activeStates, axeViolations, useGallery } from '../../shell/testing.ts';

const gallery = useGallery({ pages: ['checkout'] });
const [PASSWORD, CARD] = ['correct horse', '4242 4242 4242 4242'];

const button = (page, name) => page.getByRole('button', { name });
const heading = (page) =>
  expect.poll(() => page.locator(':is(#basket, #screen) h2:visible').allTextContents());
const stored = (page) =>
  page.evaluate('JSON.stringify([{ ...localStorage }, { ...sessionStorage }])');

/** Opens the checkout at its second step. `asked` has the browser's own questions, all agreed to. */
async function toDelivery() {
  const page = await gallery.open('/checkout/');
  const asked = [];
  page.on('dialog', (dialog) => (asked.push(dialog.type()), dialog.accept()));
  await button(page, 'Check out').click();
  await page.getByLabel('Email').fill('orders@example.com');
  await page.getByLabel('Password').fill(PASSWORD);
  await page.keyboard.press('Enter');
  await heading(page).toEqual(['Delivery']);
  return { page, asked };
}

async function toPayment(page) {
  await page.getByLabel('Street').fill('1 Quay');
  await page.getByLabel('Town').fill('Harbour');
  await button(page, 'Continue').click();
  await page.getByLabel('Card number').fill(CARD);
  await page.getByLabel('Security code').fill('737');
}

test('a reload right after the last key asks, then brings back the text, the date and the step', async () => {
  const { page, asked } = await toDelivery();
  await page.getByLabel('Day').fill('2027-03-01');
  await page.getByLabel('Street').pressSequentially('1 Quay');
  await page.reload();
  await heading(page).toEqual(['Delivery']);
  expect(asked).toEqual(['beforeunload']);
  expect(await page.getByLabel('Street').inputValue()).toBe('1 Quay');
  expect(await page.getByLabel('Day').inputValue()).toBe('2027-03-01');
  await button(page, 'Previous').click();
  expect(await page.getByLabel('Email').inputValue()).toBe('orders@example.com');
  expect(await page.getByLabel('Password').inputValue()).toBe('');
});

test('Back asks first, and Forward brings the text back', async () => {
  const { page } = await toDelivery();
  await page.getByLabel('Street').pressSequentially('1 Quay');
  await page.evaluate('history.back()');
  await button(page, 'Stay').waitFor();
  expect(await axeViolations(page)).toEqual([]);
  await button(page, 'Stay').click();
  await heading(page).toEqual(['Delivery']);
  await page.waitForURL('**/?checkout');

  await page.evaluate('history.back()');
  await button(page, 'Leave').click();
  await heading(page).toEqual(['Basket']);
  await page.waitForURL('**/checkout/');
  await page.evaluate('history.forward()');
  await heading(page).toEqual(['Delivery']);
  expect(await page.getByLabel('Street').inputValue()).toBe('1 Quay');
  expect(await page.locator('[data-card="Draft"] [data-state="idle"]').count()).toBe(1);
  expect(await activeStates(page, 'Draft')).toEqual(['idle']);
});

test('a new tab has the text after the first was closed', async () => {
  const { page, asked } = await toDelivery();
  await page.getByLabel('Street').pressSequentially('1 Quay');
  await Promise.all([page.waitForEvent('close'), page.close({ runBeforeUnload: true })]);
  expect(asked).toEqual(['beforeunload']);
  const next = await page.context().newPage();
  await next.goto('/checkout/');
  await button(next, 'Check out').click();
  await heading(next).toEqual(['Delivery']);
  expect(await next.getByLabel('Street').inputValue()).toBe('1 Quay');
});

test('stores no password or card, returns to the step that lacks one, and leaves nothing after the order', async () => {
  const { page, asked } = await toDelivery();
  await toPayment(page);
  expect(await axeViolations(page)).toEqual([]);
  await page.reload();
  await heading(page).toEqual(['Payment']);
  expect(await stored(page)).toContain('Harbour');
  expect(await stored(page)).not.toMatch(/horse|4242 |"737/);

  await page.getByLabel('Card number').fill(CARD);
  await page.getByLabel('Security code').fill('737');
  await button(page, 'Place order').click();
  await heading(page).toEqual(['Contact']);
  await expect.poll(() => page.evaluate('document.activeElement.name')).toBe('password');
  await page.keyboard.type(PASSWORD);
  for (const name of ['Continue', 'Continue', 'Place order']) await button(page, name).click();
  await page.getByText('The order is placed').waitFor();
  expect(await stored(page)).toBe('[{},{}]');
  await page.waitForURL('**/checkout/');
  await page.reload();
  expect(asked).toEqual(['beforeunload']);
});

test('a step with errors stays, and focuses the first', async () => {
  const { page } = await toDelivery();
  await button(page, 'Continue').click();
  await page.getByText('Enter the town.', { exact: true }).waitFor();
  await expect.poll(() => page.evaluate('document.activeElement.name')).toBe('delivery.street');
  expect(await axeViolations(page)).toEqual([]);
});

test('collecting the order skips the delivery', async () => {
  const { page } = await toDelivery();
  await button(page, 'Previous').click();
  await page.getByLabel('I will collect').check();
  await button(page, 'Continue').click();
  await page.getByText('Step 2 of 2').waitFor();
  await page.getByLabel('Card number').fill(CARD);
  await page.getByLabel('Security code').fill('737');
  await page.keyboard.press('Enter');
  await page.getByText('The order is placed').waitFor();
  await heading(page).toEqual(['Basket']);
});

test('after starting again, the checkout is left without a question or a draft', async () => {
  const { page } = await toDelivery();
  await button(page, 'Start again').click();
  await heading(page).toEqual(['Contact']);
  await button(page, 'Basket').click();
  await heading(page).toEqual(['Basket']);
  expect(await stored(page)).toBe('[{},{}]');
});
