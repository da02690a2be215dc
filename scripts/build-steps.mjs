import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

/**
 * Loads a package's own `build.mjs`, if it has one. Both of its exports are optional:
 *
 * - `tsup`: `false` to leave tsup out, or a function from the standard `{ esm, cjs, types }`
 *   options to the list of tsup builds to run.
 * - `build({ directory, dist })`: runs after tsup, once core and dom are built.
 */
export async function loadBuildSteps(directory) {
  const path = join(directory, 'build.mjs');
  return existsSync(path) ? import(pathToFileURL(path).href) : {};
}
