import { findBrowser } from '../../../scripts/browsers.mjs';
import { provider } from './provider.ts';

/** The system's Firefox. Playwright drives only its own patched build; Puppeteer drives any. */
export const firefox = provider('firefox', async () => {
  const { launch } = await import('puppeteer-core');
  const browser = await launch({
    browser: 'firefox',
    executablePath: findBrowser('firefox'),
    defaultViewport: { width: 1024, height: 768 },
    extraPrefsFirefox: {
      'app.update.enabled': false,
      'network.captive-portal-service.enabled': false,
      'network.connectivity-service.enabled': false,
    },
  });
  const page = await browser.newPage();
  return { page, goto: (url) => page.goto(url), close: () => browser.close() };
});
