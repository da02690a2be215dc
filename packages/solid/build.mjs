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
    // A map names the sources from where it lies, so the one a level up holds for the copy too.
    const copy = text.replace('./web.js', './web.jsx').replace(/(?<=sourceMappingURL=)/, '../');
    await writeFile(join(source, file), copy);
  }
}
