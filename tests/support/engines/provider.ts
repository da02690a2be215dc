import { defineBrowserProvider } from '@vitest/browser';
import type { BrowserProviderOption } from 'vitest/node';
import type { InputDevices } from './commands.ts';

/** A browser with one page. */
export interface Engine {
  page: InputDevices;
  goto(url: string): Promise<unknown>;
  close(): Promise<void>;
}

/** Lets Vitest run in a browser that Playwright cannot drive. */
export function provider(name: string, launch: () => Promise<Engine>): BrowserProviderOption {
  return defineBrowserProvider({
    name,
    supportedBrowser: [name],
    providerFactory(project) {
      // Vitest calls this internal command before each file. The window is already large enough.
      project.browser?.registerCommand('__vitest_viewport' as never, () => undefined as never);
      let launching: Promise<Engine> | undefined;
      let page: InputDevices | undefined;
      return {
        name,
        supportsParallelism: false,
        getCommandsContext: () => ({ page }),
        async openPage(_session, url) {
          const engine = await (launching ??= launch());
          page = engine.page;
          await engine.goto(url);
        },
        async close() {
          const engine = await launching?.catch(() => undefined);
          launching = undefined;
          await engine?.close();
        },
      };
    },
  });
}
