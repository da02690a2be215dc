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

/** Puts a space in front of each character at whose index there is a gap. */
export const withGaps = (code: string, isGap: (index: number) => boolean): string =>
  code.replace(/./g, (character, at: number) => (at && isGap(at) ? ' ' : '') + character);

/** Lays a code out again after an edit, with the caret behind the character that it was behind. */
export function editSpaced(
  { clean, layOut, tooLong }: SpacedCode,
  change: FormatEdit,
): FormattedText | undefined {
  const { before, start, end, text } = change;
  const typed = asTyped(change);
  const code = clean(typed.text);
  if (code === undefined || tooLong(code)) {
    const held = clean(before);
    if (held === undefined || tooLong(held)) return typed;
    const full = start === end && tooLong(`${held}0`);
    // A paste that does not fit stays, for the user to mend.
    return text.length === 1 || full ? undefined : typed;
  }

  const laid = layOut(code);
  if (typed.caret === typed.text.length) return { text: laid, caret: laid.length };
  let caret = 0;
  for (const character of clean(typed.text.slice(0, typed.caret)) ?? '') {
    caret = laid.indexOf(character, caret) + 1;
  }
  return { text: laid, caret };
}
