import { expect, test } from 'vitest';
import { activeStates, axeViolations, useGallery } from '../../shell/testing.ts';

const gallery = useGallery({ pages: ['views'] });

async function openDetail() {
  const page = await gallery.open('/views/');
  const press = (name) => page.getByRole('button', { name, exact: true }).click();
  const lines = () => page.locator('#log li').allTextContents();
  const downloaded = () => page.locator('progress').evaluate(({ value }) => value);
  const expectDownloading = async () => expect.poll(downloaded).toBeGreaterThan(await downloaded());
  await press('Harbour');
  return { page, press, lines, expectDownloading };
}

test('covering the detail lets its download go on, and Back cancels it', async () => {
  const { page, press, lines, expectDownloading } = await openDetail();
  expect(await axeViolations(page)).toEqual([]);
  await press('Add a note');
  await expectDownloading();
  expect(await activeStates(page, 'Detail')).toContain('alive.phase.hidden');
  await page.getByRole('textbox').fill('Buoy moved');
  await press('Save');
  await page.waitForURL(/screen=harbour/);
  await page.goBack();
  await expect
    .poll(lines)
    .toEqual([
      'Charts: appear',
      'Charts: disappear',
      'Harbour: appear',
      'Harbour: disappear',
      'Note: appear',
      'Note: disappear',
      'Note: dismiss (saved)',
      'Harbour: appear',
      'Harbour: disappear',
      'Harbour: dismiss (popped)',
      'Charts: appear',
      'Harbour: download cancelled',
    ]);
});

test('a short swipe springs back and the download goes on; a long one pops', async () => {
  const { page, lines, expectDownloading } = await openDetail();
  const { x, y } = await page.locator('.edge').boundingBox();
  async function swipe(distance) {
    await page.mouse.move(x + 10, y + 100);
    await page.mouse.down();
    await page.mouse.move(x + 10 + distance, y + 100, { steps: 3 });
    await page.mouse.up();
  }
  await swipe(30);
  await expectDownloading();
  expect((await lines()).slice(3)).toEqual(['Charts: appear', 'Charts: disappear']);
  await swipe(220);
  await expect.poll(lines).toContain('Harbour: download cancelled');
});

test.each([
  ['Escape', (page) => page.keyboard.press('Escape')],
  ['Back', (page) => page.evaluate(() => history.back())],
])('%s asks before a note is lost', async (_, leave) => {
  const { page, press, lines } = await openDetail();
  await press('Add a note');
  await page.getByRole('textbox').fill('Buoy moved');
  await leave(page);
  await page.getByText('This note is not saved.').first().waitFor();
  expect(await axeViolations(page)).toEqual([]);
  await press('Keep writing');
  expect(await page.getByRole('textbox').inputValue()).toBe('Buoy moved');
  await page.waitForURL(/screen=note/);
  await leave(page);
  await press('Discard');
  await page.waitForURL(/screen=harbour/);
  expect((await lines()).slice(-2)).toEqual(['Note: dismiss (closed)', 'Harbour: appear']);
});
