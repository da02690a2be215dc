import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright';
import { preview } from 'vite';
import { expect, onTestFinished } from 'vitest';
import { launchChromium } from '../support/chromium.ts';
import { installers, runIn } from './project.ts';

const apps = join(import.meta.dirname, 'apps');

/** Each app is named after the package that it tries. */
export const appIds: string[] = readdirSync(apps);

export function copyApp(id: string, project: string): void {
  cpSync(join(apps, id), project, { recursive: true });
}

/** A page in a browser that closes with the test, which fails if the page throws. */
export async function openPage(): Promise<Page> {
  const browser = await launchChromium();
  const page = await browser.newPage();
  const errors: string[] = [];
  page.on('pageerror', (error) => errors.push(`${page.url()}: ${error.message}`));
  onTestFinished(async () => {
    await browser.close();
    expect(errors).toEqual([]);
  });
  return page;
}

/** Installs and builds an app, and types more into its input than that takes. */
export async function expectAppToWork(project: string): Promise<void> {
  await installers.npm(project);
  await runIn(project, 'npm', 'run', 'build');

  const server = await preview({
    root: project,
    configFile: false,
    preview: { host: '127.0.0.1', port: 0 },
  });
  onTestFinished(() => server.close());
  const page = await openPage();
  await page.goto(String(server.resolvedUrls?.local[0]));
  const input = page.locator('input').first();
  await input.pressSequentially('keelform');
  await expect.poll(() => page.locator('output').innerText()).toBe('keelf');
  expect(await input.inputValue()).toBe('keelf');
}
