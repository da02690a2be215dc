import { rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { playwright } from '@vitest/browser-playwright';
import { configDefaults, mergeConfig, type ViteUserConfig } from 'vitest/config';
import type { BrowserProviderOption } from 'vitest/node';
import { sourceAliases } from '../../scripts/aliases.ts';
import { chromiumArgs, findChromium } from '../../scripts/browsers.mjs';
import { inputCommands } from './engines/commands.ts';

const fromRoot = (path: string): string => fileURLToPath(new URL(`../../${path}`, import.meta.url));

// Runs that share Vite's dependency cache rewrite it under one another, so each has its own.
const cacheDir = fromRoot(`node_modules/.cache/vitest-${process.pid}`);
process.setMaxListeners(process.getMaxListeners() + 1);
process.once('exit', () => rmSync(cacheDir, { recursive: true, force: true }));

/** Vite's scan finds these too, but gives up on all of them when one test file fails to parse. */
const prebundled = ['fast-check', 'rxjs', 'unicode-segmenter/grapheme', 'valibot', 'xstate', 'zod'];

/** A busy machine can take more than the default second to draw a frame or answer a request. */
const patience = { poll: { timeout: 20_000 } };

/** A project that runs in Node, with `@keelform/*` pointing at the source. */
export function nodeProject(config: ViteUserConfig): ViteUserConfig {
  return mergeConfig(
    {
      resolve: { alias: sourceAliases },
      test: {
        execArgv: ['--expose-gc'],
        testTimeout: 30_000,
        hookTimeout: 60_000,
        expect: patience,
      },
    },
    config,
  );
}

/** A project that runs in the browser that `provider` starts. */
export function browserProject(
  browser: string,
  provider: BrowserProviderOption,
  config: ViteUserConfig,
): ViteUserConfig {
  return mergeConfig(
    {
      cacheDir,
      resolve: { alias: sourceAliases },
      optimizeDeps: { include: prebundled },
      server: { fs: { allow: [fromRoot('')] } },
      test: {
        exclude: [...configDefaults.exclude, '**/*.node.test.*'],
        // A browser has one focus and one clipboard.
        fileParallelism: false,
        testTimeout: 30_000,
        expect: patience,
        api: { host: '127.0.0.1' },
        browser: {
          enabled: true,
          headless: true,
          ui: false,
          provider,
          instances: [{ browser, name: config.test?.name }],
          viewport: { width: 800, height: 600 },
          screenshotFailures: false,
          commands: inputCommands,
        },
      },
    },
    // The browser instance above takes the project's name, so its parent needs another.
    { ...config, test: { ...config.test, name: `${String(config.test?.name)}-host` } },
  );
}

/** A project that runs in Chromium, with a touch screen. `config.test.name` names it. */
export function chromiumProject(config: ViteUserConfig): ViteUserConfig {
  const provider = playwright({
    launchOptions: {
      // Read on launch, so that the Node tests run on a machine with no browser.
      get executablePath() {
        return findChromium();
      },
      args: [...chromiumArgs, '--js-flags=--expose-gc'],
    },
    contextOptions: { hasTouch: true },
  });
  return browserProject('chromium', provider, config);
}
