import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import axe from 'axe-core';
import { preview } from 'vite';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { capture } from '../scripts/programs.mjs';
import { listFiles, listPackages, root } from '../scripts/workspace.mjs';
import { launchChromium } from '../tests/support/chromium.ts';
import { OUTPUT } from './folders.ts';
import { manualPages, placeOf } from './pages.ts';

const PHONE = { width: 360, height: 740 };
const manual = manualPages().map(placeOf);
const addressOf = (place) => `/${place.replace(/\.md$/, '.html')}`;
const read = (path) => readFileSync(join(OUTPUT, path), 'utf8');
const allPages = () => listFiles(OUTPUT, '/').filter((file) => file.endsWith('.html'));

let baseURL;
let browser;
beforeAll(async () => {
  const env = { ...process.env, NODE_ENV: 'production' };
  await capture(process.execPath, [join(import.meta.dirname, 'build.ts')], { cwd: root, env });
  const server = await preview({
    configFile: false,
    appType: 'mpa',
    build: { outDir: OUTPUT },
    preview: { host: '127.0.0.1', port: 0 },
  });
  [baseURL] = server.resolvedUrls.local;
  browser = await launchChromium();
  return () => Promise.all([browser.close(), server.close()]);
});

/** A page that fails its test if it throws, or asks another server for anything. */
async function newPage(options?) {
  const page = await browser.newPage({ baseURL, ...options });
  const problems = [];
  page.on('pageerror', (error) => problems.push(`${page.url()}: ${error.message}`));
  page.on('request', (request) => {
    if (!request.url().startsWith(baseURL)) problems.push(`Requested ${request.url()}`);
  });
  onTestFinished(async () => {
    await page.close();
    expect(problems).toEqual([]);
  });
  return page;
}

async function visit(page, address) {
  await page.goto(address);
  await page.waitForFunction(
    () => document.querySelector('#app').__vue_app__ && !document.querySelector('.state-chart pre'),
    undefined,
    { timeout: 120_000 },
  );
}

async function faultsOf(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(`axe.run({ resultTypes: ['violations'] })`);
  const tooWide = await page.evaluate(() => document.documentElement.scrollWidth > innerWidth);
  return [
    ...violations.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)}`),
    ...(tooWide ? ['wider than the window'] : []),
  ].map((fault) => `${new URL(page.url()).pathname} ${fault}`);
}

test('has no link to a missing page, file or heading', () => {
  const pages = new Map(allPages().map((page) => [page, read(page)]));
  const broken = [...pages].flatMap(([page, html]) =>
    [...html.matchAll(/<(?:a|img|link|script)\b[^>]* (?:href|src)="(?!\w+:)([^"]*)"/g)]
      .filter(([, link]) => {
        const { pathname, hash } = new URL(link, new URL(page, baseURL));
        const file = decodeURIComponent(pathname).replace(/\/$/, '/index.html');
        if (!hash) return !existsSync(join(OUTPUT, file));
        return !pages.get(file)?.includes(` id="${decodeURIComponent(hash.slice(1))}"`);
      })
      .map(([, link]) => `${page}: ${link}`),
  );
  expect(pages.size).toBeGreaterThan(manual.length);
  expect([...new Set(broken)]).toEqual([]);
});

test('lists each page of the manual and each package in its navigation and in llms.txt', async () => {
  const page = await newPage();
  await visit(page, '/');
  const links = page.locator('.VPSidebar a');
  expect(await links.evaluateAll((all) => all.map(({ pathname }) => pathname))).toEqual(
    expect.arrayContaining(manual.map(addressOf)),
  );
  expect(await links.allInnerTexts()).toEqual(
    expect.arrayContaining(listPackages().map(({ specifier }) => specifier)),
  );
  const listed = read('llms.txt').match(/(?<=\]\(\/)[^)]+/g);
  expect(listed).toEqual(expect.arrayContaining(manual));
  expect(listed.filter((file) => !existsSync(join(OUTPUT, file)))).toEqual([]);
});

test('finds a function in the manual and in the reference', async () => {
  const page = await newPage();
  await visit(page, '/');
  await page.getByRole('button', { name: 'Search' }).click();
  await page.getByRole('searchbox').fill('persistDraft');
  await expect
    .poll(() => page.locator('a.result').evaluateAll((all) => all.map(({ pathname }) => pathname)))
    .toEqual(expect.arrayContaining(['/drafts.html', '/reference/keelform.html']));
});

test('draws the chart of each machine', async () => {
  const page = await newPage();
  await visit(page, '/machines.html');
  const charts = readFileSync(join(root, 'docs/machines.md'), 'utf8').match(/```mermaid/g);
  expect(await page.locator('.state-chart svg').count()).toBe(charts.length);
  expect((await page.locator('.state-chart svg').allTextContents()).join()).toContain('submitting');
});

// The pages of the reference, like those of source, are all of one make, so one stands for them.
const ONE_OF_EACH = [
  '/',
  '/machines.html',
  '/reference/',
  '/reference/keelform/vue.html',
  '/source/LICENSE.html',
];

test.each([
  ['on a phone', { viewport: PHONE }, [...ONE_OF_EACH, ...manual.map(addressOf)]],
  ['on a desktop', {}, ['/getting-started.html', '/reference/keelform/vue.html']],
  ['in the dark', { colorScheme: 'dark' }, ['/getting-started.html', ...ONE_OF_EACH]],
])('passes axe and fits the window %s', async (_, options, addresses) => {
  const page = await newPage(options);
  const faults = [];
  for (const address of new Set(addresses)) {
    await visit(page, address);
    faults.push(...(await faultsOf(page)));
  }
  expect(faults).toEqual([]);
});
