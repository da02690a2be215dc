import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import type { Page } from 'playwright';
import { launchChromium } from '../tests/support/chromium.ts';

/** Bundles a page's script for production. `alias` puts other files in the place of packages. */
export async function bundlePage(entry: URL, alias: Record<string, string> = {}): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(entry)],
    // No tsconfig, so that its paths do not lead to the source.
    tsconfigRaw: {},
    jsx: 'automatic',
    bundle: true,
    minify: true,
    define: { 'process.env.NODE_ENV': '"production"' },
    alias,
    write: false,
  });
  return outputFiles[0]?.text ?? '';
}

/** Opens each of `scripts` in a page of one Chromium, for as long as `work` takes. */
export async function withPages<T>(
  scripts: readonly string[],
  query: string,
  work: (pages: Page[], browserName: string) => Promise<T>,
): Promise<T> {
  const server = createServer(({ url = '' }, response) => {
    const [, index, isScript] = /^\/(\d+)(\.js)?/.exec(url) ?? [];
    response.setHeader('content-type', `text/${isScript ? 'javascript' : 'html'}; charset=utf-8`);
    const html = `<!doctype html><body><script src="/${index}.js"></script>`;
    response.end(isScript ? scripts[Number(index)] : html);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const browser = await launchChromium();
  try {
    const { port } = server.address() as AddressInfo;
    const pages = [];
    for (const index of scripts.keys()) {
      const page = await browser.newPage();
      const failures: Error[] = [];
      page.on('pageerror', (error) => failures.push(error));
      await page.goto(`http://127.0.0.1:${port}/${index}?${query}`, { timeout: 0 });
      if (failures[0]) throw failures[0];
      pages.push(page);
    }
    return await work(pages, `Chromium ${browser.version()}`);
  } finally {
    await browser.close();
    server.close();
  }
}

/** {@link withPages} for one script, which it bundles. */
export async function withPage<T>(
  entry: URL,
  query: string,
  work: (page: Page, browserName: string) => Promise<T>,
): Promise<T> {
  return withPages([await bundlePage(entry)], query, ([page], name) => work(page as Page, name));
}
