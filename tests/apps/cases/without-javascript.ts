import { expect, test } from 'vitest';
import { newTitle } from '../visit.ts';

export function checkWithoutJavaScript(open) {
  test('a refusal comes back with every value, its error and aria-invalid', async () => {
    const { user } = await open({ javaScriptEnabled: false });
    const typed = {
      Title: '<b>"Ships" & co</b>',
      Summary: 'Two\nlines',
      Day: '2031-02-03',
      Seats: '0',
      City: '',
    };
    for (const [label, text] of Object.entries(typed)) await user.field(label).fill(text);
    await user.field('Format').selectOption('online');
    await user.field('Recorded').check();
    await user.button('Save').click();
    await expect.poll(user.text).toContain('Offer at least one seat.');

    for (const [label, text] of Object.entries({ ...typed, Format: 'online' })) {
      expect(await user.field(label).inputValue()).toBe(text);
    }
    expect(await user.field('Recorded').isChecked()).toBe(true);
    expect(await user.field('Seats').getAttribute('aria-invalid')).toBe('true');
    expect(await user.field('Title').getAttribute('aria-invalid')).toBe(null);

    await user.field('Seats').fill('12');
    await user.field('Address').fill('taken');
    await user.button('Publish').click();
    await expect.poll(user.text).toContain('That address is taken.');
    expect(await user.field('Address').getAttribute('aria-invalid')).toBe('true');
    expect(await user.field('Seats').getAttribute('aria-invalid')).toBe(null);
  });

  test('Enter saves the text and a file, and presses no button of a row', async () => {
    const { user } = await open({ javaScriptEnabled: false });
    const [title, talks] = [newTitle(), await user.talks()];
    const poster = { name: 'plain.png', mimeType: 'image/png', buffer: Buffer.alloc(100, 1) };
    await user.field('Poster').setInputFiles(poster);
    await user.field('Title').fill(title);
    await user.field('Title').press('Enter');
    await user.expectStatus('Saved.');
    expect(await user.talks()).toEqual(talks);
    await user.follow('Back to the event');
    await user.expectPage('/');
    expect(await user.text()).toContain(title);
    expect(await user.text()).toContain('plain.png, 100 bytes');
  });

  test('a refusal of a post that was made before the scripts came is unsaved once they have', async () => {
    const { user } = await open();
    const title = newTitle();
    let scriptsCome = false;
    await user.page.route(/\.js(\?|$)/, (route) => scriptsCome && route.continue());
    await user.page.goto('/edit', { waitUntil: 'commit' });
    await user.button('Publish').waitFor();
    await user.field('Title').fill(title);
    await user.field('Address').fill('taken');
    scriptsCome = true;
    await user.button('Save').click();
    await user.expectStatus('Unsaved changes.');
    await user.ready();
    expect(await user.field('Title').inputValue()).toBe(title);
    expect(await user.text()).toContain('That address is taken.');

    await user.field('Address').fill('free');
    await expect.poll(() => user.field('Address').getAttribute('aria-invalid')).toBe(null);
    await user.button('Save').click();
    await user.expectStatus('Saved.');
  });
}
