import { countGraphemes, graphemeSegments } from 'unicode-segmenter/grapheme';
import { splitsPair } from './length.ts';

/** How far to look for a clean break before giving up and taking the end of the text. */
const REACH = 256;
/** Makes a following mark part of an Indic conjunct, which may take in the next consonant. */
const CONJUNCT = '\u0915\u094d';

/**
 * Whether characters break at `index` whatever stands further away. It reads two UTF-16 units on
 * each side, and no more.
 */
function isCleanBreak(text: string, index: number): boolean {
  const last = text.charCodeAt(index - 1);
  if (last < 0x300 && text.charCodeAt(index) < 0x300) return last !== 0x0d;
  if (last === 0x200d || splitsPair(text, index)) return false;
  const before = CONJUNCT + text.slice(index - (splitsPair(text, index - 1) ? 2 : 1), index);
  const after = text.slice(index, index + (splitsPair(text, index + 1) ? 2 : 1));
  return countGraphemes(before + after) > countGraphemes(before);
}

/** A break that no edit at or after `index` can move. */
export function breakBefore(text: string, index: number): number {
  for (let at = index - 2; at > 0 && at > index - REACH; at--) {
    if (isCleanBreak(text, at)) return at;
  }
  return 0;
}

/** A break that no edit before `index` can move. */
export function breakAfter(text: string, index: number): number {
  for (let at = index + 2; at < text.length && at < index + REACH; at++) {
    if (isCleanBreak(text, at)) return at;
  }
  return text.length;
}

/** The grapheme boundaries of `text` around the range, in order, its two ends covered. */
export function boundariesAround(text: string, start: number, end: number): number[] {
  const from = breakBefore(text, start);
  const to = breakAfter(text, end);
  const found = Array.from(graphemeSegments(text.slice(from, to)), ({ index }) => from + index);
  found.push(to);
  return found;
}
