import { expect, test } from 'vitest';
import { activeStates, useGallery } from '../../shell/testing.ts';

const gallery = useGallery({ pages: ['biography'] });

test('keeps the editor and the textarea in step, within one limit', async () => {
  const page = await gallery.open('/biography/');
  const [editor, plain] = [page.getByLabel('Biography in CodeMirror'), page.getByLabel('Textarea')];
  await editor.press('End');
  await page.keyboard.insertText('!'.repeat(200));
  await expect.poll(() => plain.inputValue()).toBe('Builds wooden boats.'.padEnd(120, '!'));
  expect(await page.locator('#count').textContent()).toBe('120 of 120');
  await plain.fill('Sails.');
  expect(await editor.textContent()).toBe('Sails.');
  expect(await activeStates(page, 'Editor')).toContain('alive.ready');
});

test('reports no edit for a write from the program or the textarea', async () => {
  const page = await gallery.open('/biography/');
  await page.getByRole('button', { name: 'Write from the program' }).click();
  await page.getByLabel('Textarea').press('x');
  expect(await page.getByLabel('Biography in CodeMirror').textContent()).toMatch(/Sundays/);
  expect(await page.locator('#log li').count()).toBe(0);
});
