import { expectThat } from '../store/options.ts';
import type { Rule } from '../text/rule.ts';
import { createRule, type RuleOptions } from './create.ts';

/** Folding joins at most four code points into one, and each takes at most two units. */
export const MOST_SHRINKAGE = 8;

/** What stays on the lines of a file that is split at `\n`: a byte order mark, and each `\r`. */
const FILE_DEBRIS = /^\uFEFF|\r$/g;

const fold = (text: string): string => text.normalize('NFKC').toLowerCase();

/** Refuses a text that is, as a whole, one of `entries`, whatever its case or Unicode form. */
export function blocklist(entries: Iterable<string>, options?: RuleOptions): Rule {
  const isList = typeof entries === 'object' && Symbol.iterator in Object(entries);
  expectThat(isList, 'The blocklist', 'an array or set of strings', entries);
  const blocked = new Set<string>();
  let reach = 0;
  for (const entry of entries) {
    expectThat(typeof entry === 'string', 'Each entry of the blocklist', 'a string', entry);
    const folded = fold(entry.replace(FILE_DEBRIS, ''));
    // A file's last line break leaves an empty entry.
    if (!folded) continue;
    blocked.add(folded);
    reach = Math.max(reach, folded.length * MOST_SHRINKAGE);
  }
  // Normalizing piled-up accents takes quadratic time, so a text too long to match is spared it.
  const test = (text: string): boolean => text.length > reach || !blocked.has(fold(text));
  const words = { label: 'Not a common choice', message: 'Choose something less common.' };
  return createRule({ name: 'blocklist', params: {}, ...words }, test, options);
}
