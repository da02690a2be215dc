import { copyFile, mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';

// Solid has no CommonJS build to require.
export const tsup = ({ esm, types }) => [esm, types];

/** The `solid` condition gets the same modules, but with `web.jsx` for the app to compile. */
export async function build({ directory, dist }) {
  const modules = (await readdir(dist)).filter((file) => /^(?!web\.).*\.js$/.test(file));
  const source = join(dist, 'source');
  await mkdir(source, { recursive: true });
  await copyFile(join(directory, 'src/web.jsx'), join(source, 'web.jsx'));
  for (const file of modules) {
    const text = await readFile(join(dist, file), 'utf8');
    await writeFile(join(source, file), text.replace('./web.js', './web.jsx'));
    const map = JSON.parse(await readFile(join(dist, `${file}.map`), 'utf8'));
    const sources = map.sources.map((path) => `../${path}`);
    await writeFile(join(source, `${file}.map`), JSON.stringify({ ...map, sources }));
  }
}
