import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import type { Page } from 'playwright';
import { launchChromium } from '../../tests/support/chromium.ts';
import { interleave, type Effort, type Figure } from '../measure.ts';
import type { BenchPage } from '../react/page.tsx';
import { lead, table, times, timing, type Section } from '../report/table.ts';
import { KEYSTROKES } from '../workload.ts';

declare const bench: BenchPage;

async function script(): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL('../react/page.tsx', import.meta.url))],
    // No tsconfig, so that its paths do not lead to the source.
    tsconfigRaw: {},
    jsx: 'automatic',
    bundle: true,
    minify: true,
    define: { 'process.env.NODE_ENV': '"production"' },
    write: false,
  });
  return outputFiles[0]?.text ?? '';
}

async function timeApps(page: Page, names: readonly string[], effort: Effort): Promise<Figure[]> {
  const samplers = [];
  for (const name of names) {
    const type = (repeats: number): Promise<number> =>
      page.evaluate(([name, repeats]) => bench.type(name, repeats), [name, repeats] as const);
    let repeats = 1;
    while (((await type(repeats)) * repeats * KEYSTROKES.length) / 1000 < effort.roundMs) {
      repeats *= 2;
    }
    samplers.push(() => type(repeats));
  }
  return interleave(samplers, effort);
}

export async function react(effort: Effort): Promise<Section> {
  const code = await script();
  const server = createServer((request, response) => {
    const isScript = request.url === '/page.js';
    response.setHeader('content-type', isScript ? 'text/javascript' : 'text/html');
    response.end(isScript ? code : '<!doctype html><body><script src="/page.js"></script>');
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    const failures: Error[] = [];
    page.on('pageerror', (error) => failures.push(error));
    const { port } = server.address() as AddressInfo;
    await page.goto(`http://127.0.0.1:${port}/?size=${effort.smoke ? 20 : 1000}`, { timeout: 0 });
    if (failures[0]) throw failures[0];
    const names = await page.evaluate(() => bench.names);
    const figures = await timeApps(page, names, effort);
    const ahead = lead(figures.slice(0, -1));
    return {
      table: table(
        [`Chromium ${browser.version()}`, 'Keystroke'],
        figures.map((figure, row) => [names[row] ?? '', timing(figure)]),
      ),
      verdicts: [
        {
          work: 'React in Chromium, 1,000 fields',
          target: 'ahead of every peer',
          measured: times(ahead),
          met: ahead > 1,
        },
      ],
    };
  } finally {
    await browser.close();
    server.close();
  }
}
