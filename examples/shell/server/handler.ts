import type { Html } from './html.ts';

export interface PageContext {
  /** The address below the page's own, with no leading slash: `names` for `/sign-up/names`. */
  readonly path: string;
  /** Answers with `demo` inside the gallery's layout. */
  readonly render: (demo: Html, init?: ResponseInit) => Promise<Response>;
}

/** The default export of a page's `server.ts`. Returning nothing leaves the request to the gallery. */
export type PageHandler = (
  request: Request,
  context: PageContext,
) => Response | undefined | Promise<Response | undefined>;
