import { join } from 'node:path';

/** The Markdown that the site is made from, gathered from all over the repository. */
export const PAGES = join(import.meta.dirname, '.cache/pages');
export const OUTPUT = join(import.meta.dirname, 'dist');
