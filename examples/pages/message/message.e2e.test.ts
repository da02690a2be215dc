import { expect, test } from 'vitest';
import { activeStates, axeViolations, useGallery } from '../../shell/testing.ts';

const gallery = useGallery({ pages: ['message'] });

test('cuts a message at 30, says so, saves it, and undoes the cut edit', async () => {
  const page = await gallery.open('/message/');
  const message = page.getByLabel('Message');
  await message.pressSequentially('[]');
  expect(await activeStates(page, 'Message')).toContain('focus.focused');
  await message.press('ArrowLeft');
  await page.keyboard.insertText('👨‍👩‍👧‍👦'.repeat(40));

  const kept = `[${'👨‍👩‍👧‍👦'.repeat(28)}]`;
  expect(await message.inputValue()).toBe(kept);
  expect(await page.locator('#counter').textContent()).toBe('30 / 30');
  expect(await page.getByRole('status').textContent()).toBe('The rest did not fit.');
  await expect.poll(() => page.locator('#saved li').last().textContent()).toBe(`"${kept}"`);
  expect(await axeViolations(page)).toEqual([]);

  await message.press('ControlOrMeta+z');
  expect(await message.inputValue()).toBe('[]');
  expect(await page.locator('#counter').textContent()).toBe('2 / 30');
});
