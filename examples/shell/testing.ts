import axe from 'axe-core';
import type { Browser, BrowserContextOptions, Page } from 'playwright';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { launchChromium } from '../../tests/support/chromium.ts';
import { startGallery, type Gallery, type GalleryOptions } from './server/gallery.ts';

export interface TestGallery {
  readonly url: string;
  /** Opens `path` in a new browser context, which closes with the test. */
  open(path: string, options?: BrowserContextOptions): Promise<Page>;
}

/**
 * Runs a gallery and Chromium for the tests of one file. A test fails if its page throws, or asks
 * another server for anything.
 */
export function useGallery(options?: GalleryOptions): TestGallery {
  let gallery: Gallery | undefined;
  let browser: Browser;
  beforeAll(async () => {
    gallery = await startGallery(options);
    browser = await launchChromium();
    return () => browser.close();
  }, 60_000);
  afterAll(() => gallery?.close(), 60_000);

  return {
    get url() {
      if (!gallery) throw new Error('The gallery starts with the first test.');
      return gallery.url;
    },
    async open(path, contextOptions) {
      const context = await browser.newContext({ baseURL: this.url, ...contextOptions });
      const problems: string[] = [];
      context.on('weberror', (error) => problems.push(String(error.error())));
      context.on('request', (request) => {
        const url = request.url();
        if (/^https?:/.test(url) && !url.startsWith(this.url)) problems.push(`Requested ${url}`);
      });
      onTestFinished(async () => {
        await context.close();
        expect(problems).toEqual([]);
      });
      const page = await context.newPage();
      // A page is compiled on its first request, which can be slow, so only the test's limit holds.
      await page.goto(path, { timeout: 0 });
      return page;
    },
  };
}

/** What axe finds wrong with the page as it is now, one line for each element. */
export async function axeViolations(page: Page): Promise<string[]> {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate<axe.AxeResults>('axe.run()');
  return violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}`));
}

/** The states that are lit in the live-state card with this label, as dotted paths. */
export function activeStates(page: Page, label: string): Promise<(string | null)[]> {
  return page
    .locator(`[data-card="${label}"] [aria-current]`)
    .evaluateAll((items) => items.map((item) => item.getAttribute('data-state')));
}
