import { count } from './length.ts';
import type { Limit } from './limit.ts';
import type { Measured } from './measure.ts';

/** Below this many UTF-16 units, counting a paste whole is cheaper than shortening it first. */
const LONG = 256;
/** A text that is cut off inside a character may count a little longer than it is. */
const MARGIN = 4;

/** Whether `text` is surely over the limit, and longer than `before`. It reads only its start. */
function isFarOver(text: string, before: Measured, { limit, room, unit }: Limit): boolean {
  if (text.length > Math.max(room, before.value.length) + MARGIN) return true;
  const most = Math.max(limit, before.length) + MARGIN;
  for (let size = most + 1; ; size *= 2) {
    if (count(text.slice(0, size), unit) > most) return true;
    if (size >= text.length) return false;
  }
}

/**
 * A start of `inserted` that fares as all of it would under a limit that cuts or refuses, so that
 * the work is in proportion to the limit and not to the paste.
 *
 * @param resultOf - The field's text, given what is inserted.
 */
export function shortenPaste(
  inserted: string,
  before: Measured,
  limit: Limit,
  resultOf: (inserted: string) => string,
  transforms: boolean,
): string {
  if (inserted.length <= Math.max(LONG, limit.limit)) return inserted;
  const overflows = (part: string): boolean => isFarOver(resultOf(part), before, limit);
  // A transform may find what it wants at the very end, as a code in a pasted address.
  if (transforms && !overflows(inserted)) return inserted;
  let size = LONG;
  while (size < inserted.length && !overflows(inserted.slice(0, size))) size *= 2;
  return inserted.slice(0, size);
}
