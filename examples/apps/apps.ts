import { join } from 'node:path';

export interface App {
  readonly directory: string;
  /** The arguments of `node` that build it for production, and those that serve that build. */
  readonly build: readonly string[];
  readonly serve: readonly string[];
  /** The command that checks its types, once it is built. */
  readonly check: readonly [string, ...string[]];
  readonly env?: Readonly<Record<string, string>>;
}

const HOST = '127.0.0.1';
const folder = (name: string): string => join(import.meta.dirname, name);

const next: App = {
  directory: folder('next'),
  build: ['node_modules/next/dist/bin/next', 'build'],
  serve: ['node_modules/next/dist/bin/next', 'start', '--hostname', HOST],
  check: ['tsc'],
};

export const apps: Readonly<Record<string, App>> = {
  next,
  'next-cache-components': { ...next, env: { CACHE_COMPONENTS: '1' } },
  sveltekit: {
    directory: folder('sveltekit'),
    build: ['node_modules/vite/bin/vite.js', 'build'],
    serve: ['build'],
    check: ['svelte-check', '--tsconfig', 'tsconfig.json', '--fail-on-warnings'],
  },
  'react-router': {
    directory: folder('react-router'),
    build: ['node_modules/@react-router/dev/bin.cjs', 'build'],
    serve: ['node_modules/@react-router/serve/bin.cjs', 'build/server/index.js'],
    check: ['tsc'],
  },
  nuxt: {
    directory: folder('nuxt'),
    build: ['node_modules/nuxt/bin/nuxt.mjs', 'build'],
    serve: ['.output/server/index.mjs'],
    check: ['vue-tsc', '--build', '--noEmit'],
  },
};

/** Where to run an app's commands, and with what. `origin` is its address as a browser sees it. */
export function settingsOf(
  { directory, env }: App,
  port: number,
  origin = `http://${HOST}:${port}`,
): { cwd: string; env: NodeJS.ProcessEnv } {
  const quiet = { DO_NOT_TRACK: '1', NEXT_TELEMETRY_DISABLED: '1', NUXT_TELEMETRY_DISABLED: '1' };
  const address = { HOST, PORT: String(port), ORIGIN: origin };
  return {
    cwd: directory,
    env: { ...process.env, ...quiet, ...address, ...env, NODE_ENV: 'production' },
  };
}
