import { expect, test } from 'vitest';
import { newTitle } from '../visit.ts';

export function checkRows(open) {
  test.each([
    ['in the page', true, 1],
    ['without JavaScript', false, 4],
  ])('buttons add, move and remove rows %s', async (_, javaScriptEnabled, posts) => {
    const { user, network } = await open({ javaScriptEnabled });
    const [first, second] = await user.talks();
    const added = newTitle();
    await user.field('Contact').fill('half an addr');
    await user.button('Add a talk').click();
    await expect.poll(user.talks).toEqual([first, second, '']);
    await user.field('Talk').last().fill(added);
    await user.field('Minutes').last().fill('25');
    await user.button('Move up').last().click();
    await expect.poll(user.talks).toEqual([first, added, second]);
    await user.button('Remove').first().click();
    await expect.poll(user.talks).toEqual([added, second]);
    expect(await user.field('Minutes').first().inputValue()).toBe('25');
    expect(await user.field('Contact').inputValue()).toBe('half an addr');

    await user.field('Contact').fill('talks@example.com');
    await user.button('Publish').click();
    await user.expectPage('/');
    await expect.poll(user.text).toContain(`${added}, ${second}`);
    expect(network.posts).toBe(posts);
  });

  test('the focus goes to a new row, follows a moved one, and stays in the list after a removal', async () => {
    const { user } = await open();
    const expectFocus = (locator) => expect.poll(() => user.isFocused(locator)).toBe(true);
    await user.button('Add a talk').press('Enter');
    await expectFocus(user.field('Talk').nth(2));
    await user.button('Move up').nth(2).press('Enter');
    await expectFocus(user.button('Move up').nth(1));
    await user.page.keyboard.press('Enter');
    await expectFocus(user.field('Talk').first());
    await user.button('Remove').first().press('Enter');
    await expectFocus(user.button('Add a talk'));
  });

  test('a draft brings the rows back', async () => {
    const { user } = await open();
    const [first, second] = await user.talks();
    await user.button('Move up').last().click();
    await user.button('Add a talk').click();
    await user.field('Talk').nth(2).fill('Caulking');
    await user.reload();
    await expect.poll(user.talks).toEqual([second, first, 'Caulking']);
  });
}
