import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { startGallery } from '../server.ts';
import { MAX_BODY_BYTES } from './server/http.ts';
import { activeStates, axeViolations, useGallery } from './testing.ts';

const root = join(import.meta.dirname, 'fixtures');
const gallery = useGallery({ root });

test('lists each folder as a page, by group, and serves its styles', async () => {
  const page = await gallery.open('/');
  const links = page.getByRole('navigation').getByRole('link');
  expect(await links.allTextContents()).toEqual(['Lamp', 'Echo', 'Plugin']);
  await page.goto('/lamp');
  expect(await links.first().getAttribute('aria-current')).toBe('page');
  expect((await page.locator('#switch').boundingBox()).width).toBe(123);
});

test('draws a machine before its actor starts, then lights its states', async () => {
  const page = await gallery.open('/lamp/');
  expect(await page.locator('.chart-status').textContent()).toBe('starts on first need');
  expect(await activeStates(page, 'Lamp')).toEqual([]);
  await page.click('#switch');
  expect(await activeStates(page, 'Lamp')).toEqual(['on', 'on.warm']);
  expect(await axeViolations(page)).toEqual([]);
  await page.click('#switch');
  expect(await activeStates(page, 'Lamp')).toEqual(['off']);
});

test('navigates and posts on a phone with JavaScript off, and escapes what was typed', async () => {
  const viewport = { width: 360, height: 700 };
  const page = await gallery.open('/', { javaScriptEnabled: false, viewport });
  await page.getByRole('button', { name: 'Examples' }).press('Enter');
  await page.getByRole('navigation').getByRole('link', { name: 'Echo' }).click();
  await page.getByLabel('Word').fill('<b>"%MODE%" & keel</b>');
  await page.getByLabel('Word').press('Enter');
  expect(await page.locator('output:not(:empty)').textContent()).toBe('<b>"%MODE%" & keel</b>');
});

test("applies a page's own Vite plugins", async () => {
  const page = await gallery.open('/plugin/');
  expect(await page.locator('#result').textContent()).toBe('rewritten');
});

test('answers a wrong request or a failing handler with its status, and goes on', async () => {
  const reported = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => reported.mockRestore());
  const status = async (path, init?) => (await fetch(gallery.url + path, init)).status;
  expect(await status('missing/')).toBe(404);
  expect(await status('echo/missing')).toBe(404);
  expect(await status('lamp/', { method: 'POST' })).toBe(405);
  expect(await status('echo/', { method: 'POST', body: 'x'.repeat(MAX_BODY_BYTES + 1) })).toBe(413);
  expect(await status('echo/fault')).toBe(500);
  expect(reported).toHaveBeenCalledOnce();
  expect(await status('echo/')).toBe(200);
});

test('runs beside another gallery, which can close first', async () => {
  const other = await startGallery({ root, pages: ['lamp'] });
  expect(other.pages).toEqual(['lamp']);
  expect((await fetch(`${other.url}lamp/`)).status).toBe(200);
  await other.close();
  const page = await gallery.open('/lamp/');
  expect(await page.locator('.chart').count()).toBe(1);
});

async function run(PORT) {
  const script = join(import.meta.dirname, '../server.ts');
  const child = spawn(process.execPath, [script], { env: { ...process.env, PORT } });
  const exited = once(child, 'exit');
  onTestFinished(async () => {
    child.kill();
    await exited;
  });
  return String(await Promise.race([once(child.stdout, 'data'), once(child.stderr, 'data')]));
}

test('prints its address, and takes a free port when the default is busy', async () => {
  const urls = [await run(''), await run('')].map((line) => /http:\S+/.exec(line)[0]);
  expect(urls[0]).not.toBe(urls[1]);
  expect(await (await fetch(urls[1])).text()).toContain('Keelform gallery');
});

test('says so when PORT is busy or is no port', async () => {
  const { port } = new URL(gallery.url);
  expect(await run(port)).toContain(`Port ${port} is busy`);
  expect(await run('http')).toContain('PORT must be a number');
});
