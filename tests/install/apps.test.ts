import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { preview } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../support/chromium.ts';
import { temporaryFolder } from '../support/pack.ts';
import { dependOn, installers, runIn, tarballs } from './project.ts';

const apps = join(import.meta.dirname, 'apps');
const folder = temporaryFolder();

test.each(readdirSync(apps))('a Vite app builds and runs from the %s tarball', async (id) => {
  const project = join(folder, id);
  cpSync(join(apps, id), project, { recursive: true });
  dependOn(project, await tarballs(project, ['core', 'dom', id]));
  await installers.npm(project);
  await runIn(project, 'npm', 'run', 'build');

  const server = await preview({
    root: project,
    configFile: false,
    preview: { host: '127.0.0.1', port: 0 },
  });
  onTestFinished(() => server.close());
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));

  await page.goto(server.resolvedUrls.local[0]);
  await page.locator('input').pressSequentially('keelform');
  await expect.poll(() => page.locator('output').innerText()).toBe('keelf');
  expect(await page.locator('input').inputValue()).toBe('keelf');
  expect(errors).toEqual([]);
});
