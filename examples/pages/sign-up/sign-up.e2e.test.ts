import { describe, expect, test } from 'vitest';
import { activeStates, axeViolations, useGallery } from '../../shell/testing.ts';

const gallery = useGallery({ pages: ['sign-up'] });
const PASSWORD = 'harbour lights at dusk';
const MARKUP = `"'></textarea><b id=x>&amp;`;

const control = (page, name) => page.locator(`[name="${name}"]`);
const error = (page, name) => page.locator(`[id="${name}-error"]`).textContent();
const focused = (page) => page.locator(':focus').getAttribute('name');
const valuesOf = (page, selector) =>
  page
    .locator(selector)
    .all()
    .then((all) => Promise.all(all.map((one) => one.inputValue())));

async function open(javaScriptEnabled) {
  const page = await gallery.open('/sign-up/', { javaScriptEnabled });
  if (javaScriptEnabled) await page.getByText('0 of 160').waitFor();
  const press = async (name, nth = 0) => {
    await page.getByRole('button', { name }).nth(nth).click();
    await page.waitForLoadState();
  };
  const fill = async (values) => {
    for (const [name, text] of Object.entries(values)) await control(page, name).fill(text);
  };
  return { page, press, fill };
}

describe.each([
  ['on', true],
  ['off', false],
])('with JavaScript %s', (_, enabled) => {
  test('signs up with Enter, after links were added and removed', async () => {
    const { page, press, fill } = await open(enabled);
    await fill({ username: 'Deck-Hand ' });
    for (const [index, title] of ['Log', 'Charts', 'Tides'].entries()) {
      await press('Add a link');
      await expect.poll(() => focused(page)).toBe(`links.${index}.title`);
      await fill({
        [`links.${index}.title`]: title,
        [`links.${index}.url`]: `https://example.com/${index}`,
      });
    }
    await press('Remove', 1);
    const links = ['Log', 'https://example.com/0', 'Tides', 'https://example.com/2'];
    await expect.poll(() => valuesOf(page, '#links input')).toEqual(links);

    await fill({ password: PASSWORD, confirmation: PASSWORD });
    const sent = page.waitForRequest((request) => request.method() === 'POST');
    await page.keyboard.press('Enter');
    const body = new URLSearchParams((await sent).postData());
    expect([...body].filter(([name]) => name.startsWith('links'))).toEqual(
      ['0.title', '0.url', '1.title', '1.url'].map((name, at) => [`links.${name}`, links[at]]),
    );
    await page.getByText('Welcome aboard, deck-hand.').waitFor();
  });

  test('shows each error at its field, focuses the first, and keeps the text as text', async () => {
    const { page, press, fill } = await open(enabled);
    await press('Add a link');
    const typed = {
      username: 'captain',
      bio: `\n${MARKUP}`,
      'links.0.title': MARKUP,
      'links.0.url': 'javascript:1',
    };
    await fill({ ...typed, password: 'harbour', confirmation: 'harbor' });
    await press('Sign up');
    await expect.poll(() => error(page, 'username')).toBe('That name is taken.');
    await expect.poll(() => focused(page)).toBe('username');
    expect(await error(page, 'links.0.url')).toContain('https://');
    expect(await error(page, 'password')).toContain('15');
    expect(await error(page, 'confirmation')).toBe('The passwords differ.');
    expect(await control(page, 'username').getAttribute('aria-describedby')).toBe(
      'username-error username-hint',
    );
    for (const [name, text] of Object.entries(typed))
      expect(await control(page, name).inputValue()).toBe(text);
    expect(await page.locator('#x').count()).toBe(0);
    expect(await page.content()).not.toMatch(/harbou?r/);
  });

  test('shows an error that only the server can find', async () => {
    const { page, press, fill } = await open(enabled);
    await fill({
      username: 'bosun',
      password: 'passwordpassword',
      confirmation: 'passwordpassword',
    });
    await press('Sign up');
    await expect.poll(() => error(page, 'password')).toContain('too well known');
    await expect.poll(() => focused(page)).toBe('password');
  });
});

test('flags a long biography with JavaScript off, and gives it back whole', async () => {
  const { page, press, fill } = await open(false);
  await fill({ bio: '⛵\n'.repeat(80) });
  await press('Sign up');
  await expect.poll(() => error(page, 'username')).toContain('3 or more');
  expect(await error(page, 'bio')).toBe('');
  await fill({ bio: '⛵'.repeat(161) });
  await press('Sign up');
  await expect.poll(() => error(page, 'bio')).toBe('Use at most 160 characters.');
  expect(await control(page, 'bio').inputValue()).toBe('⛵'.repeat(161));
});

test('checks the name as it is typed, and moves errors with their rows', async () => {
  const { page, press, fill } = await open(true);
  await control(page, 'username').pressSequentially('bosun');
  await page.locator('#username-hint').getByText('free').waitFor();
  await press('Add a link');
  await fill({ 'links.0.title': 'Log', 'links.0.url': 'https://example.com' });
  await press('Add a link');
  await press('Sign up');
  await expect.poll(() => activeStates(page, 'Form')).toEqual(['invalid']);
  await press('Remove');
  expect(await error(page, 'links.0.title')).toBe('Enter a title.');
  expect(await control(page, 'links.0.title').getAttribute('aria-describedby')).toBe(
    'links.0.title-error',
  );
  expect(await axeViolations(page)).toEqual([]);
});

test('keeps everything when the server cannot be reached', async () => {
  const { page, press, fill } = await open(true);
  await page.route('**/accounts', (route) => route.abort(), { times: 1 });
  await fill({ username: 'bosun', password: PASSWORD, confirmation: PASSWORD });
  await press('Sign up');
  await page.getByRole('alert').getByText('could not be sent').waitFor();
  await press('Sign up');
  await page.getByText('Welcome aboard, bosun.').waitFor();
});

test('takes over a page that was posted, and typed in, before its script came', async () => {
  const { page, press, fill } = await open(true);
  await page.route('**/client.ts', (route) => route.abort());
  await page.reload();
  await press('Add a link');
  await fill({ username: 'captain', 'links.0.title': 'Log' });
  await press('Sign up');
  await expect.poll(() => error(page, 'username')).toBe('That name is taken.');
  await fill({ bio: 'Early' });
  await page.addScriptTag({
    type: 'module',
    url: `${await page.locator('script[src$="client.ts"]').getAttribute('src')}?late`,
  });
  await page.getByText('5 of 160').waitFor();
  expect(await valuesOf(page, '#links input')).toEqual(['Log', '']);
  expect(await error(page, 'username')).toBe('That name is taken.');
  await fill({ username: 'bosun' });
  expect(await control(page, 'username').getAttribute('aria-describedby')).toBe('username-hint');
});

test.each([
  [413, 'bytes', new URLSearchParams({ bio: 'x'.repeat(300_000) })],
  [400, 'Send a form', '{}'],
  [422, 'maxIndex', new URLSearchParams('links.999.title=x&add=')],
])('answers %i to a post that it will not read', async (status, words, body) => {
  const response = await fetch(`${gallery.url}sign-up/`, { method: 'POST', body });
  expect(response.status).toBe(status);
  expect((await response.text()).split('site-sources')[0]).toContain(words);
});
