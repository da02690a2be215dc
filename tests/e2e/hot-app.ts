import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createServer, type PluginOption } from 'vite';
import { expect, onTestFinished } from 'vitest';
import { sourceAliases } from '../../scripts/aliases.ts';
import { root } from '../../scripts/workspace.mjs';
import { launchChromium } from '../support/chromium.ts';

/**
 * Opens `files` from a Vite that follows each `write`, until the test ends. The first file is the
 * entry. It renders into `main`, and may push to the global `lines`.
 */
export async function openHotApp(plugins: PluginOption[], files: Record<string, string>) {
  // Inside the checkout, where its imports resolve.
  mkdirSync(join(root, '.cache'), { recursive: true });
  const folder = mkdtempSync(join(root, '.cache/hot-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const write = (name: string, text: string) => writeFileSync(join(folder, name), text);
  for (const [name, text] of Object.entries(files)) write(name, text);
  write(
    'index.html',
    `<link rel="icon" href="data:,"><main></main><script>lines = []</script>
     <script type="module" src="./${Object.keys(files)[0]}"></script>`,
  );

  const server = await createServer({
    plugins,
    root: folder,
    cacheDir: join(folder, 'node_modules/.vite'),
    configFile: false,
    logLevel: 'warn',
    server: { host: '127.0.0.1', port: 0, fs: { allow: [root] } },
    resolve: { alias: sourceAliases },
  });
  onTestFinished(() => server.close());
  const [browser] = await Promise.all([launchChromium(), server.listen()]);
  onTestFinished(() => browser.close());

  const page = await browser.newPage();
  const problems: string[] = [];
  page.on('pageerror', ({ message }) => problems.push(message));
  page.on('console', (line) => /warning|error/.test(line.type()) && problems.push(line.text()));
  await page.goto(server.resolvedUrls?.local[0] ?? '');

  const marks = () => page.locator('mark').allTextContents();
  return {
    page,
    write,
    problems,
    /** Waits until the page has one `mark`, with this text. */
    shows: (text: string) => expect.poll(marks).toEqual([text]),
    lines: () => page.evaluate('lines.splice(0)'),
  };
}

/** The part of a component's source that needs only `useView` and `useForm` from its adapter. */
export const setupOf = (edition: string): string => `
  const badge = representable({
    make: ({ container, host }) => void host(container.appendChild(document.createElement('mark'))),
  });
  const view = useView({ onDismiss: () => lines.push('dismiss ${edition}') });
  const onSubmit = ({ title }) => lines.push('${edition}: ' + title);
  const note = useForm({ schema: v.object({ title: v.string() }), view, onSubmit });
  const keepDraft = () => void persistDraft(note, { key: 'note', delay: 60_000 });
`;
