import { breakAfter, breakBefore } from './boundary.ts';
import { diffText, type TextEdit } from './diff.ts';
import { count, type TextUnit } from './length.ts';

/** A text with its length. */
export interface Measured {
  readonly value: string;
  readonly length: number;
}

/** Below this many UTF-16 units, counting again is cheaper than finding what changed. */
const SHORT = 96;

/** The length of `value`, which is `before` after `edit`. Only the text near the edit is counted. */
export function remeasure(
  before: Measured,
  value: string,
  unit: TextUnit,
  edit?: TextEdit,
): number {
  if (value.length < SHORT) return count(value, unit);
  const old = before.value;
  const { start, end, text } = edit ?? diffText(old, value);
  const head = old.slice(breakBefore(old, start), start);
  const tail = old.slice(end, breakAfter(old, end));
  const removed = count(head + old.slice(start, end) + tail, unit);
  return before.length - removed + count(head + text + tail, unit);
}
