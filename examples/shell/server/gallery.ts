import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { ASSETS, createBundlers, EXAMPLES } from './bundlers.ts';
import type { PageHandler } from './handler.ts';
import { raw, type Html } from './html.ts';
import { MAX_BODY_BYTES, send, toRequest } from './http.ts';
import { demoPage, homePage, layout, notFoundPage } from './layout.ts';
import { findPages, readPageFile } from './pages.ts';

export interface GalleryOptions {
  /** @default 0, which takes any free port */
  readonly port?: number;
  /**
   * The names of the pages to serve. Fewer pages start sooner.
   * @default all of them
   */
  readonly pages?: readonly string[];
  /**
   * The folder that holds the pages.
   * @default examples/pages
   */
  readonly root?: string;
  /**
   * Whether open pages follow edits to their files.
   * @default false
   */
  readonly watch?: boolean;
}

export interface Gallery {
  /** Such as `http://127.0.0.1:5173/`. */
  readonly url: string;
  /** The names of the pages that were there at the start, in the order of the navigation. */
  readonly pages: readonly string[];
  close(): Promise<void>;
}

/** Serves the gallery on loopback. */
export async function startGallery(options: GalleryOptions = {}): Promise<Gallery> {
  const { port = 0, root = join(EXAMPLES, 'pages'), watch = false } = options;
  let pages = await findPages(root, options.pages);
  const server = createServer();
  await once(server.listen(port, '127.0.0.1'), 'listening');
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const bundlers = await createBundlers(server, watch);

  async function serveAsset(incoming: IncomingMessage, outgoing: ServerResponse): Promise<void> {
    const name = incoming.url?.split('/')[2];
    const page = pages.find((page) => page.name === name);
    (await bundlers.get(page, pages)).middlewares(incoming, outgoing);
  }

  async function answer(request: Request): Promise<Response> {
    if (watch) pages = await findPages(root, options.pages);
    const { pathname, search } = new URL(request.url);
    const [, name, ...rest] = pathname.split('/');
    const page = pages.find((page) => page.name === name);
    const vite = await bundlers.get(page, pages);

    async function respond(main: Html, init?: ResponseInit): Promise<Response> {
      const { markup } = layout(main, page, pages);
      // Only the head goes through Vite, which must not act on markup that a visitor typed.
      const end = markup.indexOf('<body');
      const head = await vite.transformIndexHtml('/', markup.slice(0, end));
      const response = new Response(head + markup.slice(end), init);
      response.headers.set('content-type', 'text/html; charset=utf-8');
      return response;
    }

    if (!page) return name ? respond(notFoundPage(), { status: 404 }) : respond(homePage(pages));
    if (!rest.length) {
      return new Response(null, { status: 308, headers: { location: `${pathname}/${search}` } });
    }

    const path = rest.join('/');
    const render = async (demo: Html, init?: ResponseInit): Promise<Response> =>
      respond(await demoPage(page, demo), init);
    if (page.files.includes('server.ts')) {
      const module = await vite.ssrLoadModule(join(page.folder, 'server.ts'));
      const response = await (module.default as PageHandler)(request, { path, render });
      if (response) return response;
    }
    if (path || !page.files.includes('demo.html')) return respond(notFoundPage(), { status: 404 });
    if (request.method !== 'GET' && request.method !== 'HEAD') {
      return new Response('This page is read-only.', {
        status: 405,
        headers: { allow: 'GET, HEAD' },
      });
    }
    return render(raw(await readPageFile(page, 'demo.html')));
  }

  async function serve(incoming: IncomingMessage, outgoing: ServerResponse): Promise<void> {
    const { url = '/' } = incoming;
    if (url.startsWith(ASSETS)) return serveAsset(incoming, outgoing);
    const request = await toRequest(new URL(origin + url), incoming, outgoing);
    const tooLarge = `The request is over ${MAX_BODY_BYTES} bytes.`;
    await send(request ? await answer(request) : new Response(tooLarge, { status: 413 }), outgoing);
  }

  server.on('request', (incoming, outgoing) => {
    serve(incoming, outgoing).catch((error: unknown) => {
      if (outgoing.destroyed) return;
      console.error(error);
      if (!outgoing.headersSent) outgoing.writeHead(500, { 'content-type': 'text/plain' });
      outgoing.end(`This page failed: ${String(error)}`);
    });
  });

  return {
    url: `${origin}/`,
    pages: pages.map((page) => page.name),
    async close() {
      const closed = once(server.close(), 'close');
      server.closeAllConnections();
      await bundlers.close();
      await closed;
    },
  };
}
