import { chromium, type Browser, type Page } from 'playwright';
import { chromiumArgs, findChromium } from '../../scripts/browsers.mjs';

export interface LaunchOptions {
  /**
   * Keeps the back/forward cache, which Playwright turns off.
   * @default false
   */
  backForwardCache?: boolean;
}

/** Starts a headless Chromium for a Node test to drive. The caller closes it. */
export function launchChromium({ backForwardCache = false }: LaunchOptions = {}): Promise<Browser> {
  return chromium.launch({
    executablePath: findChromium(),
    args: chromiumArgs,
    ignoreDefaultArgs: backForwardCache ? ['--disable-back-forward-cache'] : [],
  });
}

/** Runs expressions over the protocol, since Playwright loses track of a page back from the cache. */
export async function evaluatorOf(page: Page): Promise<(expression: string) => Promise<unknown>> {
  const session = await page.context().newCDPSession(page);
  return async (expression) =>
    (await session.send('Runtime.evaluate', { expression, returnByValue: true })).result.value;
}
