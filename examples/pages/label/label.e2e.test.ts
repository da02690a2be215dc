import { expect, test } from 'vitest';
import { useGallery } from '../../shell/testing.ts';

const gallery = useGallery({ pages: ['label'] });

test('updates a label through a modifier and through configure, and makes each once', async () => {
  const page = await gallery.open('/label/');
  await page.getByLabel('Text', { exact: true }).fill('Ahoy');
  await page.getByLabel('Bold').check();
  const labels = page.locator('.well span');
  expect(await labels.allTextContents()).toEqual(['Ahoy', 'Ahoy']);
  expect(await labels.evaluateAll((all) => all.map(({ style }) => style.fontWeight))).toEqual([
    'bold',
    'bold',
  ]);
  expect(await page.locator('#log li', { hasText: 'make' }).count()).toBe(2);
});
