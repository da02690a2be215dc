import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { createServer } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { sourceAliases } from '../../scripts/aliases.ts';
import { root } from '../../scripts/workspace.mjs';
import { launchChromium } from '../support/chromium.ts';

const main = `
import { mount, unmount } from 'svelte';
import App from './App.svelte';
window.lines = [];
const app = mount(App, { target: document.querySelector('main') });
window.leave = () => unmount(app);
`;

const app = (edition) => `
<script>
  import { persistDraft, representable } from '@keelform/core';
  import { control, form, Representable, useField, useForm, useView } from '@keelform/svelte';
  import { onMount } from 'svelte';
  import * as v from 'valibot';

  const badge = representable({
    make: ({ container, host }) => void host(container.appendChild(document.createElement('mark'))),
  });
  const view = useView({ onDismiss: () => lines.push('dismiss ${edition}') });
  const note = useForm({
    schema: v.object({ title: v.string() }),
    view,
    onSubmit: ({ title }) => lines.push('${edition}: ' + title),
  });
  onMount(() => void persistDraft(note, { key: 'note', delay: 60_000 }));
  const title = useField(note.field('title'));
</script>

<form {@attach form(note)}>
  <input {...control(note.field('title'))} />
  <Representable of={badge}>${edition} {title.current.value}</Representable>
</form>
`;

test('a hot reload dismisses the old component once, and the new one works with its draft', async () => {
  // Inside the checkout, where its imports resolve.
  mkdirSync(join(root, '.cache'), { recursive: true });
  const folder = mkdtempSync(join(root, '.cache/svelte-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const write = (name, text) => writeFileSync(join(folder, name), text);
  write('index.html', '<main></main><script type="module" src="./main.js"></script>');
  write('main.js', main);
  write('App.svelte', app('first'));

  const server = await createServer({
    root: folder,
    configFile: false,
    cacheDir: join(folder, 'node_modules/.vite'),
    logLevel: 'warn',
    plugins: [svelte({ configFile: false, compilerOptions: { hmr: true } })],
    resolve: { alias: sourceAliases },
    server: { host: '127.0.0.1', port: 0, fs: { allow: [root] } },
  });
  onTestFinished(() => server.close());
  await server.listen();
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const problems = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => {
    const ours = !message.location().url.endsWith('favicon.ico');
    if (ours && /warning|error/.test(message.type())) problems.push(message.text());
  });
  const shows = (text) =>
    expect.poll(() => page.locator('mark').allTextContents(), { timeout: 20_000 }).toEqual([text]);

  await page.goto(server.resolvedUrls.local[0]);
  await page.locator('input').pressSequentially('Ke');
  await shows('first Ke');

  write('App.svelte', app('second'));
  await shows('second Ke');
  await page.locator('input').press('End');
  await page.keyboard.type('el\n');
  await shows('second Keel');
  await page.evaluate('leave()');
  expect(await page.evaluate('lines')).toEqual(['dismiss first', 'second: Keel', 'dismiss second']);
  expect(problems).toEqual([]);
});
