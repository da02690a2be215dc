import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { listFiles, root } from '../scripts/workspace.mjs';
import { PAGES } from './folders.ts';

const CODE_OR_LINK = /^[ \t]*(`{3,})[^]*?^[ \t]*\1|`[^`\n]+`|\]\((?!\w+:|#)([^)#\s]+)/gm;
const GENERATED = /^(\.|node_modules$|dist$|build$)/;
const isImage = (path: string): boolean => /\.(png|svg|jpe?g|gif|webp|ico)$/.test(path);
const read = (path: string): string => readFileSync(join(root, path), 'utf8');

/** Every page of the manual, by its path in the repository. */
export const manualPages = (): string[] =>
  listFiles(join(root, 'docs'), 'docs/').filter(
    (path: string) => path.endsWith('.md') && !path.startsWith('docs/api/'),
  );

/** Where a file or folder of the repository is in the site. */
export function placeOf(path: string): string {
  if (path === 'README.md') return 'index.md';
  if (path.startsWith('docs/')) return path.slice('docs/'.length);
  // A host may take `.ts` in an address for a file's kind, and hide what starts with a dot.
  return isImage(path) ? `source/${path}` : `source/${path.replace(/[^\w/-]/g, '-')}.md`;
}

function listing(path: string): string {
  const language = /\.(\w+)$/.exec(path)?.[1] ?? 'text';
  return `\`\`\`\`\`${language}\n${read(path).trimEnd()}\n\`\`\`\`\``;
}

function contents(folder: string): string {
  return readdirSync(join(root, folder))
    .filter((name) => !GENERATED.test(name) && !isImage(name))
    .map(
      (name) => `- [\`${name}\`](${encodeURI(name).replaceAll('(', '%28').replaceAll(')', '%29')})`,
    )
    .join('\n');
}

/** A page as it is, or one that shows the source which a page links to, and where its links start. */
function markdownOf(path: string): { markdown: string; folder: string } {
  const isFolder = statSync(join(root, path)).isDirectory();
  const folder = isFolder ? path : posix.dirname(path);
  if (path.endsWith('.md')) return { markdown: read(path), folder };
  const body = isFolder ? contents(path) : listing(path);
  return { markdown: `---\nsearch: false\n---\n\n# \`${path}\`\n\n${body}\n`, folder };
}

/** Copies the README, the manual and all that they link to, and points the links at the copies. */
export function gatherPages(): void {
  const wanted = new Set(['README.md', ...manualPages()]);
  for (const path of wanted) {
    const place = placeOf(path);
    const copy = join(PAGES, place);
    mkdirSync(dirname(copy), { recursive: true });
    if (isImage(path)) {
      cpSync(join(root, path), copy);
      continue;
    }
    const { markdown, folder } = markdownOf(path);
    const relinked = markdown.replace(CODE_OR_LINK, (whole, _fence, link?: string) => {
      if (!link) return whole;
      const target = posix.join(folder, decodeURIComponent(link)).replace(/\/$/, '');
      if (!existsSync(join(root, target)))
        throw new Error(`${path} links to ${link}, which is missing.`);
      wanted.add(target);
      return `](./${posix.relative(posix.dirname(place), placeOf(target))}`;
    });
    writeFileSync(copy, relinked);
  }
}
