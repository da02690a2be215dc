import { chromium, type Browser } from 'playwright';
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
