import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { evaluatorOf, launchChromium } from '../support/chromium.ts';
import { serveScript } from './serve-script.ts';

// No view and no guard, and a delay that never ends: only the page's own events can save.
const script = `
  import { createForm, persistDraft } from '@keelform/core';
  import { bindForm } from '@keelform/dom';
  import { del, get, set } from 'idb-keyval';
  import * as v from 'valibot';

  const storages = { '/local': 'local', '/idb': { getItem: get, setItem: set, removeItem: del } };
  window.errors = [];
  window.form = createForm({
    schema: v.object({ note: v.string(), title: v.string(), password: v.string() }),
    onError: ({ reason, cause }) => errors.push([reason, cause?.name].join(' ').trim()),
  });
  window.draft = persistDraft(form, { key: 'note', storage: storages[location.pathname], delay: 1e9 });
  bindForm(document.forms[0], form);
  addEventListener('pageshow', ({ persisted }) => (window.fromCache = persisted));
`;
const body = `<form><input name="note"><input name="title"><input name="password" type="password"></form>`;

let server, browser;
beforeAll(async () => {
  server = await serveScript(script, body);
  browser = await launchChromium();
  return () => (server.close(), browser.close());
});

async function open(path, context) {
  if (!context) {
    context = await browser.newContext();
    onTestFinished(() => context.close());
  }
  const page = await context.newPage();
  await page.goto(server.origin + path);
  await page.evaluate('window.draft?.ready');
  return page;
}

const input = (page, name) => page.locator(`[name=${name}]`);
const shown = (page, name) => expect.poll(() => input(page, name).inputValue());

test.each(['/session', '/local'])(
  '%s: a reload right after the last key keeps the text, and no password',
  async (path) => {
    const page = await open(path);
    await input(page, 'password').pressSequentially('hunter2');
    await input(page, 'note').pressSequentially('keel');
    await page.reload();
    await shown(page, 'note').toBe('keel');
    await shown(page, 'password').toBe('');
    const stored = await page.evaluate(
      '[sessionStorage, localStorage].flatMap(Object.entries).join()',
    );
    expect(stored).toContain('"keel"');
    expect(stored).not.toContain('hunter2');
  },
);

test('IndexedDB has the text after a reload that the network holds up', async () => {
  const page = await open('/idb');
  await input(page, 'note').pressSequentially('keel');
  // The page lives on until the answer comes, which here is once its write has landed.
  const other = await open('/idb', page.context());
  await page.route('**/idb', async (route) => {
    await expect
      .poll(
        async () => (
          await other.reload(),
          other.evaluate('draft.ready.then(() => form.getValues().note)')
        ),
      )
      .toBe('keel');
    await route.continue();
  });
  await page.reload();
  await shown(page, 'note').toBe('keel');
});

test('the text is back after Back and Forward across pages', async () => {
  const page = await open('/elsewhere');
  await page.goto(`${server.origin}/session`);
  await input(page, 'note').pressSequentially('keel');
  await page.goBack();
  expect(await page.evaluate('sessionStorage.note')).toContain('"keel"');
  await page.goForward();
  expect(await page.evaluate('form.getValues().note')).toBe('keel');
  await shown(page, 'note').toBe('keel');
});

test('a page with a draft enters the back/forward cache, and goes on saving after it', async () => {
  const cached = await launchChromium({ backForwardCache: true });
  onTestFinished(() => cached.close());
  const page = await open('/session', await cached.newContext());
  const run = await evaluatorOf(page);
  for (const text of ['kee', 'keel']) {
    await run(`fromCache = false; form.field('note').input('${text}'); location = '/elsewhere'`);
    await expect.poll(() => run('document.body.innerText')).toBe('Elsewhere');
    expect(await run('sessionStorage.note')).toContain(`"${text}"`);
    await run('history.back()');
    await expect.poll(() => run('window.fromCache')).toBe(true);
  }
});

test('with localStorage, a new tab has the text of one that was closed', async () => {
  const first = await open('/local');
  await input(first, 'note').pressSequentially('keel');
  await Promise.all([first.waitForEvent('close'), first.close({ runBeforeUnload: true })]);
  await shown(await open('/local', first.context()), 'note').toBe('keel');
});

test.each(['/local', '/idb'])("%s: two tabs keep each other's text", async (path) => {
  const first = await open(path);
  const second = await open(path, first.context());
  await input(first, 'title').fill('first title');
  await input(first, 'note').fill('first');
  await first.evaluate('draft.flush()');
  if (path === '/local') await second.waitForFunction('localStorage.note');
  await input(second, 'note').fill('second');
  await second.evaluate('draft.flush()');
  expect(await second.evaluate('errors')).toEqual(['conflict']);

  await second.reload();
  await second.evaluate('draft.ready');
  await shown(second, 'title').toBe('first title');
  await shown(second, 'note').toBe('second');
  expect(await second.evaluate('draft.getSnapshot().kept')).toMatchObject([
    { values: { note: 'first' } },
  ]);
});

test('where storage is blocked, that is reported and the form submits', async () => {
  const page = await open('/elsewhere');
  // A sandboxed frame has no origin, so even reading `sessionStorage` throws.
  await page.setContent('<iframe sandbox="allow-scripts allow-forms" src="/session"></iframe>');
  const frame = page.frames()[1];
  await frame.locator('[name=note]').pressSequentially('keel');
  expect(await frame.evaluate('form.submit()')).toMatchObject({ output: { note: 'keel' } });
  expect(await frame.evaluate('errors')).toEqual(['storage SecurityError']);
});
