import { fileURLToPath } from 'node:url';

const packages = fileURLToPath(new URL('../packages/', import.meta.url));

/** Points `@keelform/*` at the source, so tests and the gallery follow an edit with no build. */
export const sourceAliases = [
  { find: /^@keelform\/([a-z]+)$/, replacement: `${packages}$1/src/index.ts` },
];
