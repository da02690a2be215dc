import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import react from '@vitejs/plugin-react';
import { createServer } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { sourceAliases } from '../../scripts/aliases.ts';
import { root } from '../../scripts/workspace.mjs';
import { launchChromium } from '../support/chromium.ts';

const main = `
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './app.jsx';
window.lines = [];
window.root = createRoot(document.querySelector('main'));
root.render(<StrictMode><App /></StrictMode>);
`;

const app = (edition, moreHooks = '') => `
import { representable } from '@keelform/core';
import { Representable, useControl, useField, useForm, useFormRef, useView } from '@keelform/react';
import { useState } from 'react';
import * as v from 'valibot';

const schema = v.object({ title: v.string() });
const badge = representable({
  make({ container, host }) {
    const element = container.appendChild(document.createElement('mark'));
    host(element);
    return element;
  },
  dismantle: (element) => element.remove(),
});

export function App() {
  ${moreHooks}
  const view = useView({
    onDisappear: () => lines.push('disappear ${edition}'),
    onDismiss: () => lines.push('dismiss ${edition}'),
  });
  const form = useForm({ schema, view, onSubmit: ({ title }) => lines.push('${edition}: ' + title) });
  const { value } = useField(form.field('title'));
  return (
    <form ref={useFormRef(form)}>
      <input {...useControl(form.field('title'))} />
      <Representable of={badge}>${edition} {value}</Representable>
    </form>
  );
}
`;

test('Fast Refresh keeps the form and the view, unless React remounts the component', async () => {
  // Inside the checkout, where its imports resolve.
  mkdirSync(join(root, '.cache'), { recursive: true });
  const folder = mkdtempSync(join(root, '.cache/refresh-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const write = (name, text) => writeFileSync(join(folder, name), text);
  write('index.html', '<main></main><script type="module" src="./main.jsx"></script>');
  write('main.jsx', main);
  write('app.jsx', app('first'));

  const server = await createServer({
    root: folder,
    configFile: false,
    cacheDir: join(folder, 'node_modules/.vite'),
    logLevel: 'warn',
    plugins: [react()],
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
  const lines = () => page.evaluate('lines.splice(0)');

  await page.goto(server.resolvedUrls.local[0]);
  await page.locator('input').pressSequentially('Ke');
  await shows('first Ke');

  write('app.jsx', app('second'));
  await shows('second Ke');
  await page.keyboard.type('el\n');
  await shows('second Keel');
  expect(await lines()).toEqual(['second: Keel']);

  write('app.jsx', app('third', 'useState(0);'));
  await shows('third ');
  expect(await lines()).toEqual(['disappear second', 'dismiss second']);
  await page.locator('input').pressSequentially('New\n');
  await shows('third New');
  await page.evaluate('root.unmount()');
  expect(await lines()).toEqual(['third: New', 'disappear third', 'dismiss third']);
  expect(problems).toEqual([]);
});
