import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { DefaultTheme } from 'vitepress';
import { listFiles, root } from '../scripts/workspace.mjs';
import { PAGES } from './folders.ts';
import { manualPages, placeOf } from './pages.ts';

type Item = DefaultTheme.SidebarItem;

const linkTo = (place: string): string => `/${place.replace(/(index)?\.md$/, '')}`;

function itemOf(page: string): Item {
  const title = /^# (.+)/m.exec(readFileSync(join(root, page), 'utf8'))?.[1];
  if (!title) throw new Error(`${page} needs a title, as in "# Drafts".`);
  return { text: title.replaceAll('`', ''), link: linkTo(placeOf(page)) };
}

/** The rows of the README's table of pages. */
function topics(): [string, string[]][] {
  const [, table = ''] = readFileSync(join(root, 'README.md'), 'utf8').split('\n## Manual\n');
  return [...table.matchAll(/^\| (.+?) +\|(.+)/gm)].map(([, topic = '', links = '']) => [
    topic,
    links.match(/(?<=\]\()docs\/[^)#]+\.md/g) ?? [],
  ]);
}

function referenceItems(): Item[] {
  return listFiles(join(PAGES, 'reference'))
    .filter((file: string) => file !== 'index.md')
    .map((file: string) => ({
      text: file.replace(/(\/index)*\.md$/, ''),
      link: linkTo(`reference/${file}`),
    }));
}

/** The manual by the README's topics. A page that the README lacks is under "More". */
export function sidebar(): Item[] {
  const listed = topics();
  const rest = manualPages().filter((page) => !listed.some(([, pages]) => pages.includes(page)));
  const groups: [string, string[]][] = [...listed, ['More', rest]];
  return [
    ...groups
      .filter(([, pages]) => pages.length > 0)
      .map(([text, pages]) => ({ text, items: pages.map(itemOf) })),
    { text: 'API reference', items: referenceItems() },
  ];
}
