import { listPackages } from './workspace.mjs';

/** Points `@keelform/*` at the source, so tests and the gallery follow an edit with no build. */
export const sourceAliases = listPackages()
  .flatMap(({ entries }) => entries)
  .map(({ name, source }) => ({ find: new RegExp(`^${name}$`), replacement: source }));
