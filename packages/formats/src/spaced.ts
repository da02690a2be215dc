import type { FormatEdit, FormattedText } from '@keelform/core';
import { asTyped } from './text.ts';

/** A code whose separators mean nothing, and whose layout depends on how it starts. */
export interface SpacedCode {
  /** The text without its separators, or undefined if it has a character that the code cannot. */
  readonly clean: (text: string) => string | undefined;
  /** Adds separators, and changes nothing else. */
  readonly layOut: (code: string) => string;
  readonly tooLong: (code: string) => boolean;
}

const BREAK = /[\t-\r\u2028\u2029]/;

/** Puts a space in front of each character at whose index there is a gap. */
export const withGaps = (code: string, isGap: (index: number) => boolean): string =>
  code.replace(/./g, (character, at: number) => (at && isGap(at) ? ' ' : '') + character);

/** Whether a text goes on in another line or cell, where digits are no part of the same number. */
export const isBroken = (text: string): boolean => BREAK.test(text.trim());

/** Lays a code out again, with the caret behind the character that it was behind. */
function layOutAgain({ clean, layOut, tooLong }: SpacedCode, typed: FormattedText): FormattedText {
  const code = clean(typed.text);
  if (code === undefined || tooLong(code)) return typed;
  const laid = layOut(code);
  if (typed.caret === typed.text.length) return { text: laid, caret: laid.length };
  let caret = 0;
  for (const character of clean(typed.text.slice(0, typed.caret)) ?? '') {
    caret = laid.indexOf(character, caret) + 1;
  }
  return { text: laid, caret };
}

/** Whether an edit puts more than separators inside a code that has no room left. */
function overfills({ clean, tooLong }: SpacedCode, change: FormatEdit): boolean {
  const { before, start, end } = change;
  if (start < end || end === before.length) return false;
  const held = clean(before);
  if (held === undefined || tooLong(held) || !tooLong(`${held}0`)) return false;
  const code = clean(asTyped(change).text);
  return code === undefined || tooLong(code);
}

/**
 * What does not fit stays, for the user to mend: without some of its keys, a wrong code may look
 * right. Only an insertion that starts inside a full code is refused, which leaves that as it was.
 */
export function editSpaced(code: SpacedCode, change: FormatEdit): FormattedText | undefined {
  const isUnderWay = change.memo === String(change.start);
  if (!isUnderWay && overfills(code, change)) return undefined;
  const typed = asTyped(change);
  // A typed line break stays, or the next line's digits would join the code.
  const isBreak = change.text.length === 1 && BREAK.test(change.text);
  const { text, caret } = isBreak ? typed : layOutAgain(code, typed);
  return { text, caret, memo: String(caret) };
}
