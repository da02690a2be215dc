import { expect, test } from 'vitest';
import { activeStates, useGallery } from '../../shell/testing.ts';

const gallery = useGallery({ pages: ['shared-model'] });

const shown = (page) =>
  page.locator('#first, #second, #label').evaluateAll((all) => all.map(({ value }) => value));

test('both inputs and the label follow an edit, a write and a reset', async () => {
  const page = await gallery.open('/shared-model/');
  await page.getByLabel('Second input').press('End');
  await page.keyboard.type('!');
  expect(await shown(page)).toEqual(Array(3).fill('Fair winds!'));
  await page.getByRole('button', { name: 'Write from code' }).click();
  expect(await shown(page)).toEqual(Array(3).fill('Following seas'));
  await page.getByRole('button', { name: 'Reset' }).click();
  expect(await shown(page)).toEqual(Array(3).fill('Fair winds'));
});

test('shows which coordinator is composing', async () => {
  const page = await gallery.open('/shared-model/');
  await page.getByLabel('First input').focus();
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Input.imeSetComposition', {
    text: 'ni',
    selectionStart: 2,
    selectionEnd: 2,
  });
  expect(await activeStates(page, 'First input')).toEqual(['composing']);
  expect(await activeStates(page, 'Second input')).toEqual(['inStep']);
});
