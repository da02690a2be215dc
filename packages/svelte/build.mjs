import { readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';

// Svelte has no CommonJS build.
export const tsup = ({ esm, types }) => [esm, types];

/** Components ship as source, since the app's own Svelte compiles them for its server and browser. */
export async function build({ directory, dist }) {
  const source = join(directory, 'src');
  for (const file of await readdir(source)) {
    if (!file.endsWith('.svelte')) continue;
    const text = await readFile(join(source, file), 'utf8');
    await writeFile(join(dist, file), text.replace(/(from '\.[^']*)\.ts'/g, "$1.js'"));
  }
}
