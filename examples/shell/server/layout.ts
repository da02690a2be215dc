import { join, relative } from 'node:path';
import { normalizePath } from 'vite';
import { EXAMPLES } from './bundlers.ts';
import { highlight } from './highlight.ts';
import { html, raw, type Html } from './html.ts';
import { readPageFile, type Page } from './pages.ts';

const MARK =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32" aria-hidden="true">' +
  '<rect width="32" height="32" rx="8" fill="#0b6b66"/>' +
  '<path d="M15 4.5V16H8zM17 7l6 9h-6zM5.5 18h21c-1 2.5-3.5 4-8 4l-2.5 5.5h-2.5V22c-4 0-7-1.5-8-4z" ' +
  'fill="#fff"/></svg>';

const byGroup = (pages: readonly Page[]): [string, Page[]][] => [
  ...Map.groupBy(pages, (page) => page.group),
];

const address = (page: Page, file: string): string =>
  `/${normalizePath(relative(EXAMPLES, join(page.folder, file)))}`;

export function layout(main: Html, page: Page | undefined, pages: readonly Page[]): Html {
  const link = (other: Page): Html =>
    html`<li>
      <a href="/${other.name}/" ${other === page && raw('aria-current="page"')}>${other.title}</a>
    </li>`;

  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta name="color-scheme" content="light dark" />
        <title>${page && `${page.title} · `}Keelform gallery</title>
        <link rel="icon" href="data:image/svg+xml,${encodeURIComponent(MARK)}" />
        <link rel="stylesheet" href="/shell/styles/index.css" />
        ${page?.files.includes('style.css') && html`<link rel="stylesheet" href="${address(page, 'style.css')}" />`}
        ${page?.script && html`<script type="module" src="${address(page, page.script)}"></script>`}
      </head>
      <body>
        <header class="site-header">
          <a class="site-skip" href="#content">Skip to the content</a>
          <a class="site-brand" href="/">${raw(MARK)} Keelform</a>
          <button class="site-menu" type="button" popovertarget="site-nav">Examples</button>
          <nav class="site-nav" id="site-nav" aria-label="Examples" popover>
            ${byGroup(pages).map(
              ([group, members]) =>
                html`<p>${group}</p>
                  <ul>
                    ${members.map(link)}
                  </ul>`,
            )}
          </nav>
        </header>
        <main class="site-main" id="content" tabindex="-1">${main}</main>
      </body>
    </html>`;
}

export async function demoPage(page: Page, demo: Html): Promise<Html> {
  const sources = await Promise.all(
    (page.sources ?? (page.script ? [page.script] : [])).map(async (file, index) => {
      const code = highlight(await readPageFile(page, file));
      return html`<details class="site-source" ${!index && 'open'}>
        <summary>${file}</summary>
        <pre tabindex="0" role="group" aria-label="Source of ${file}"><code>${code}</code></pre>
      </details>`;
    }),
  );
  return html`<div class="site-intro">
      <p class="site-eyebrow">${page.group}</p>
      <h1>${page.title}</h1>
      <p>${page.summary}</p>
    </div>
    <div class="site-stage">
      <section class="site-demo" id="demo" aria-label="Demo">${demo}</section>
      <section class="site-machines" id="machines" aria-labelledby="machines-title">
        <h2 id="machines-title">Live state</h2>
        <noscript
          ><p class="hint">The machines run in the browser, and JavaScript is off.</p></noscript
        >
      </section>
      <div class="site-sources">${sources}</div>
    </div>`;
}

export function homePage(pages: readonly Page[]): Html {
  const card = ({ name, title, summary }: Page): Html =>
    html`<li>
      <a href="/${name}/"><strong>${title}</strong> <span>${summary}</span></a>
    </li>`;
  return html`<div class="site-intro site-hero">
      <p class="site-eyebrow">Gallery</p>
      <h1>Forms and views that keep their balance</h1>
      <p>
        Every example runs on the real library. Type, paste and undo, and watch the state machines
        beside each demo follow along.
      </p>
    </div>
    ${byGroup(pages).map(
      ([group, members]) =>
        html`<section class="site-group">
          <h2>${group}</h2>
          <ul>
            ${members.map(card)}
          </ul>
        </section>`,
    )}`;
}

export function notFoundPage(): Html {
  return html`<div class="site-intro">
    <h1>No such page</h1>
    <p>There is nothing at this address. <a href="/">See all the examples</a>.</p>
  </div>`;
}
