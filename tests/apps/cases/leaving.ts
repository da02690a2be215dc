import { expect, test } from 'vitest';
import { newTitle } from '../visit.ts';

export function checkLeaving(open) {
  /** Comes to the form through the router, so that Back is the router's too. */
  async function edit() {
    const { user } = await open();
    await user.follow('Back to the event');
    await user.expectPage('/');
    await user.follow('Edit the event');
    await user.expectPage('/edit');
    const title = newTitle();
    await user.field('Title').fill(title);
    return { user, title };
  }

  test.each([
    ['a link', (user) => user.follow('Back to the event')],
    ['Back', (user) => user.page.evaluate('history.back()')],
  ])('%s asks, stays on no, and leaves the draft behind on yes', async (_, leave) => {
    const { user, title } = await edit();
    user.leaves = false;
    await leave(user);
    await expect.poll(() => user.questions).toEqual(['confirm']);
    await user.expectPage('/edit');
    await user.field('Title').press('End');
    await user.page.keyboard.type('!');
    expect(await user.field('Title').inputValue()).toBe(`${title}!`);

    user.leaves = true;
    await leave(user);
    await user.expectPage('/');
    expect(user.questions).toEqual(['confirm', 'confirm']);
    await user.follow('Edit the event');
    await user.expectPage('/edit');
    await expect.poll(() => user.field('Title').inputValue()).toBe(`${title}!`);
  });

  test('a form that was left asks nothing on later pages, and asks again once it is back', async () => {
    const { user } = await edit();
    await user.follow('Back to the event');
    await user.expectPage('/');
    await user.follow('Edit the event');
    await user.expectPage('/edit');
    await user.expectStatus('Unsaved changes.');
    expect(user.questions).toEqual(['confirm']);

    await user.follow('Back to the event');
    await user.expectPage('/');
    await user.page.reload();
    expect(user.questions).toEqual(['confirm', 'confirm']);
  });
}
