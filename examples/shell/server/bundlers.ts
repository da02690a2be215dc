import { mkdir, mkdtemp, rm } from 'node:fs/promises';
import type { Server } from 'node:http';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createServer, type ViteDevServer } from 'vite';
import { sourceAliases } from '../../../scripts/aliases.ts';
import type { Page } from './pages.ts';

export const EXAMPLES = fileURLToPath(new URL('../../', import.meta.url));

/** Scripts and styles are served under `/_/NAME/`, where NAME says by which Vite. */
export const ASSETS = '/_/';
const SHARED = '_shared';
const CONFIG = 'vite.config.ts';

export interface Bundlers {
  /** The Vite that serves `page`, or the gallery's own pages. It starts on first need. */
  get(page: Page | undefined, pages: readonly Page[]): Promise<ViteDevServer>;
  close(): Promise<void>;
}

/**
 * A page with a Vite configuration gets a Vite of its own, since two frameworks' plugins would
 * both claim the same JSX. All the other pages share one.
 */
export async function createBundlers(server: Server, watch: boolean): Promise<Bundlers> {
  const caches = join(EXAMPLES, 'node_modules/.vite');
  await mkdir(caches, { recursive: true });
  // Vite replaces its cache as it runs, so two galleries cannot share one.
  const cache = await mkdtemp(join(caches, 'gallery-'));
  const started = new Map<string, Promise<ViteDevServer>>();
  const nameOf = (page?: Page): string => (page?.files.includes(CONFIG) ? page.name : SHARED);

  return {
    get(page, pages) {
      const name = nameOf(page);
      let vite = started.get(name);
      if (vite) return vite;
      vite = createServer({
        root: EXAMPLES,
        base: `${ASSETS}${name}/`,
        configFile: page && name !== SHARED ? join(page.folder, CONFIG) : false,
        cacheDir: join(cache, name),
        appType: 'custom',
        logLevel: 'warn',
        clearScreen: false,
        resolve: { alias: sourceAliases },
        // A dependency that is found late makes the page reload.
        optimizeDeps: {
          entries: pages.flatMap((other) =>
            other.script && nameOf(other) === name ? [join(other.folder, other.script)] : [],
          ),
        },
        server: { middlewareMode: true, ws: { server }, ...(!watch && { watch: null }) },
      });
      started.set(name, vite);
      vite.catch(() => started.delete(name));
      return vite;
    },
    async close() {
      await Promise.allSettled([...started.values()].map(async (vite) => (await vite).close()));
      await rm(cache, { recursive: true, force: true, maxRetries: 3 });
    },
  };
}
