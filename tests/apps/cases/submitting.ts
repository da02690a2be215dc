import { expect, test } from 'vitest';
import { newTitle } from '../visit.ts';

/** The text is on the page, leaving asks first, and the text is still there after a reload. */
async function expectKept(user, title) {
  expect(await user.field('Title').inputValue()).toBe(title);
  user.leaves = false;
  await user.follow('Back to the event');
  await expect.poll(() => user.questions).toEqual(['confirm']);
  await user.expectPage('/edit');
  await user.reload();
  expect(user.questions).toEqual(['confirm', 'beforeunload']);
  await expect.poll(() => user.field('Title').inputValue()).toBe(title);
}

export function checkSubmitting(open) {
  async function edit() {
    const { user, network } = await open();
    const title = newTitle();
    await user.field('Title').fill(title);
    await expect.poll(user.drafts).toEqual(['event']);
    return { user, network, title };
  }

  test('the server accepts the text and a file: no draft is left, and leaving asks nothing', async () => {
    const { user, network, title } = await edit();
    const poster = { name: 'poster.png', mimeType: 'image/png', buffer: Buffer.alloc(2048, 7) };
    await user.field('Poster').setInputFiles(poster);
    await user.button('Save').click();
    await user.expectStatus('Saved.');
    await expect.poll(user.drafts).toEqual([]);
    expect(await user.field('Title').inputValue()).toBe(title);

    await user.follow('Back to the event');
    await user.expectPage('/');
    await expect.poll(user.text).toContain(title);
    expect(await user.text()).toContain('poster.png, 2048 bytes');
    expect([network.posts, user.questions, await user.drafts()]).toEqual([1, [], []]);
  });

  test('the browser refuses a field, and posts nothing', async () => {
    const { user, network } = await edit();
    await user.field('Contact').fill('nobody');
    await user.button('Publish').click();
    await expect.poll(user.text).toContain('Enter an email address.');
    expect([network.posts, await user.isFocused(user.field('Contact'))]).toEqual([0, true]);
  });

  test('the server refuses a field: it gets the error and the focus, and all is kept', async () => {
    const { user, title } = await edit();
    await user.field('Address').fill('taken');
    await user.button('Publish').click();
    await expect.poll(user.text).toContain('That address is taken.');
    expect(await user.field('Address').getAttribute('aria-invalid')).toBe('true');
    await expect.poll(() => user.isFocused(user.field('Address'))).toBe(true);
    await expectKept(user, title);
  });

  test('the server answers 500: all is kept', async () => {
    const { user, title } = await edit();
    await user.field('Address').fill('crash');
    const answer = user.page.waitForResponse((response) => response.request().method() === 'POST');
    await user.button('Save').click();
    expect((await answer).status()).toBe(500);
    await user.expectStatus('something went wrong');
    await expectKept(user, title);
  });

  test('the connection drops: all is kept', async () => {
    const { user, network, title } = await edit();
    network.down = true;
    await user.button('Save').click();
    await user.expectStatus('something went wrong');
    network.mend();
    await expectKept(user, title);
  });

  test('a second try succeeds once the connection is back', async () => {
    const { user, network } = await edit();
    network.down = true;
    await user.button('Save').click();
    await user.expectStatus('something went wrong');
    network.mend();
    await user.button('Save').click();
    await user.expectStatus('Saved.');
    await expect.poll(user.drafts).toEqual([]);
  });

  test('the server is slow: further clicks post nothing, and what is typed meanwhile is kept', async () => {
    const { user, network, title } = await edit();
    const answer = network.slowDown();
    await user.button('Save').dblclick();
    await user.expectStatus('Saving…');
    await user.field('Title').press('End');
    await user.page.keyboard.type(' and');
    await user.button('Publish').click();
    await user.field('Title').press('End');
    answer();
    await user.expectStatus('Unsaved changes.');
    await user.page.keyboard.type(' more');
    expect(network.posts).toBe(1);
    await expectKept(user, `${title} and more`);
  });

  test('the server redirects: the page follows unasked, and no draft is left', async () => {
    const { user, title } = await edit();
    await user.button('Publish').click();
    await user.expectPage('/');
    await expect.poll(user.text).toContain(title);
    expect(await user.text()).toContain('Published');
    expect([user.questions, await user.drafts()]).toEqual([[], []]);

    await user.follow('Edit the event');
    await user.expectPage('/edit');
    expect(await user.field('Title').inputValue()).toBe(title);
    await user.reload();
    expect([user.questions, await user.drafts()]).toEqual([[], []]);
  });

  test('the server redirects late: what was typed meanwhile is there on coming back', async () => {
    const { user, network, title } = await edit();
    const answer = network.slowDown();
    await user.button('Publish').click();
    await user.expectStatus('Saving…');
    await user.field('City').fill(`Near ${title}`);
    answer();
    await user.expectPage('/');
    await user.follow('Edit the event');
    await user.expectPage('/edit');
    await expect.poll(() => user.field('City').inputValue()).toBe(`Near ${title}`);
  });
}
