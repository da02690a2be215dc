import { fileURLToPath } from 'node:url';
import type { Plugin } from 'vite';

const source = fileURLToPath(new URL('../src/web.jsx', import.meta.url));

/** Does for the adapter's source what the `solid` export condition does for its build. */
export const webAsSource = (): Plugin => ({
  name: 'web-as-source',
  enforce: 'pre',
  resolveId: (id, importer) =>
    id === './web.ts' && importer?.includes('/solid/src/') ? source : undefined,
});
