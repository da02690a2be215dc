import { expect, test } from 'vitest';
import { activeStates, axeViolations, useGallery } from '../../shell/testing.ts';

const gallery = useGallery({ pages: ['code'] });

test('takes 14 characters in capitals, and refuses an edit that makes more', async () => {
  const page = await gallery.open('/code/');
  const code = page.getByLabel('Voucher code');
  await code.pressSequentially('keel-2048-form');
  await page.keyboard.insertText('123');
  expect(await code.inputValue()).toBe('KEEL2048FORM');
  expect(await page.getByRole('status').textContent()).toBe('Refused: too long.');
  await code.pressSequentially('167');
  expect(await code.inputValue()).toBe('KEEL2048FORM16');
});

test('Enter ends the editing, and a short code shows its error', async () => {
  const page = await gallery.open('/code/');
  const code = page.getByLabel('Voucher code');
  await code.pressSequentially('a');
  await code.press('Enter');
  expect(await page.locator('#events li').allTextContents()).toEqual([
    'onTextChange A',
    'onEndEditing A',
  ]);
  expect(await activeStates(page, 'Code')).toContain('focus.blurred');
  expect(await page.locator('#error').textContent()).toBe('Enter all 14 characters.');
  expect(await code.getAttribute('aria-describedby')).toBe('error hint');
  expect(await axeViolations(page)).toEqual([]);
});
