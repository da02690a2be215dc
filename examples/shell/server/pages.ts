import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';

/** The headings of the navigation, in order. Any other group follows them. */
const GROUPS = ['Text fields', 'Forms', 'Views', 'Widgets', 'Frameworks'];

/** What a folder's `page.json` holds. */
interface Manifest {
  readonly title: string;
  readonly summary: string;
  readonly group: string;
  readonly order?: number;
  /** The files shown under the demo. The client script, if left out. */
  readonly sources?: readonly string[];
}

export interface Page extends Manifest {
  readonly name: string;
  readonly folder: string;
  readonly files: readonly string[];
  readonly script: string | undefined;
}

/** Reads each folder that has a `page.json`. A faulty one is reported, and the rest still load. */
export async function findPages(root: string, only?: readonly string[]): Promise<Page[]> {
  const pages: Page[] = [];
  for (const entry of await readdir(root, { withFileTypes: true })) {
    if (!entry.isDirectory() || only?.includes(entry.name) === false) continue;
    const folder = join(root, entry.name);
    const files = await readdir(folder);
    if (!files.includes('page.json')) continue;
    const path = join(folder, 'page.json');
    try {
      const manifest = JSON.parse(await readFile(path, 'utf8')) as Manifest;
      for (const key of ['title', 'summary', 'group'] as const) {
        if (typeof manifest[key] !== 'string') throw new Error(`"${key}" must be a string.`);
      }
      const script = files.find((file) => /^client\.tsx?$/.test(file));
      pages.push({ ...manifest, name: entry.name, folder, files, script });
    } catch (error) {
      console.error(`Left out ${path}: ${(error as Error).message}`);
    }
  }
  const rank = ({ group }: Page): number => GROUPS.indexOf(group) + 1 || GROUPS.length + 1;
  return pages.sort((a, b) => rank(a) - rank(b) || (a.order ?? 100) - (b.order ?? 100));
}

export const readPageFile = (page: Page, file: string): Promise<string> =>
  readFile(join(page.folder, file), 'utf8');
