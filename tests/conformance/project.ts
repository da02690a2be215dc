import { basename } from 'node:path';
import { createServer, type InlineConfig } from 'vite';
import { mergeConfig, type ViteUserConfig } from 'vitest/config';
import { sourceAliases } from '../../scripts/aliases.ts';
import { readManifest } from '../../scripts/workspace.mjs';
import { chromiumProject } from '../support/projects.ts';

/** How an adapter renders `Page` in Node. */
export interface ServerSide {
  /** The absolute path of a module whose default export gives the HTML, or a promise of it. */
  readonly entry: string;
  /** Makes the settings of the Vite that compiles it. Plugins cannot be shared with the browser's. */
  readonly config?: () => InlineConfig;
}

/** Runs the entry in Node, and gives its HTML. */
export async function renderOnServer({ entry, config }: ServerSide): Promise<string> {
  const vite = await createServer(
    mergeConfig(
      {
        configFile: false,
        logLevel: 'warn',
        resolve: { alias: sourceAliases },
        optimizeDeps: { noDiscovery: true },
        server: { middlewareMode: true, ws: false, watch: null },
      },
      config?.() ?? {},
    ),
  );
  try {
    const { default: renderPage } = await vite.ssrLoadModule(entry);
    return await renderPage();
  } finally {
    await vite.close();
  }
}

/** An adapter's project, with the command through which the suite gets the server's HTML. */
export function conformanceProject(server: ServerSide, config: ViteUserConfig): ViteUserConfig {
  let html: Promise<string> | undefined;
  const commands = { renderOnServer: () => (html ??= renderOnServer(server)) };
  return chromiumProject(mergeConfig({ test: { browser: { commands } } }, config));
}

/** Has every module, the adapter included, import the packages that the suite in `root` installs. */
export function ownVersions(root: string): InlineConfig {
  const { devDependencies } = readManifest(root) as { devDependencies: object };
  return { root, resolve: { dedupe: Object.keys(devDependencies) } };
}

/** The project of a suite in `tests/versions`, which runs an adapter's tests on another version. */
export function versionProject(
  root: string,
  { entry, config }: Required<ServerSide>,
  browser: ViteUserConfig = {},
): ViteUserConfig {
  const both = (): InlineConfig => mergeConfig(ownVersions(root), config());
  const test = { name: basename(root), include: ['*.test.{ts,tsx}'] };
  return conformanceProject({ entry, config: both }, mergeConfig({ ...both(), test }, browser));
}
