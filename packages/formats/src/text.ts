import type { FormatEdit, FormatError, FormattedText } from '@keelform/core';

const DIGIT = /\p{Nd}/u;

function foldCharacter(character: string): string {
  if (DIGIT.test(character)) {
    const code = character.codePointAt(0) ?? 0;
    // Unicode keeps the digits of every script together, from zero to nine.
    let zero = code;
    while (DIGIT.test(String.fromCodePoint(zero - 1))) zero--;
    return `${(code - zero) % 10}`;
  }
  // Not every dash is a minus: a wave dash means "up to" or "about".
  return character
    .replace(/[\uff01-\uff5e\uffe5\uffe6]/, (wide) => wide.normalize('NFKC'))
    .replace(/\p{Cf}/u, '')
    .replace(/\s/, ' ')
    .replace(/[\u2010-\u2015\u2212\u30fc]/, '-')
    .replace('\u2019', "'")
    .replace('\u3002', '.');
}

/** Respells the digits, spaces, dashes and wide letters of any keyboard in ASCII, less direction marks. */
export const fold = (text: string): string => text.replace(/[^ -~]/gu, foldCharacter);

/** The result of an edit that no format has touched. */
export const asTyped = (
  { before, start, end, text }: FormatEdit,
  memo?: string,
): FormattedText => ({
  text: before.slice(0, start) + text + before.slice(end),
  caret: start + text.length,
  memo,
});

/** A reading that names the cause, and shows an example. It never quotes the text, which may be secret. */
export function unreadable(
  code: string,
  cause: string,
  example: string,
  params?: FormatError['params'],
): { error: FormatError } {
  return {
    error: {
      code: `format.${code}`,
      params: { ...params, example },
      text: `${cause}. Example: ${example}`,
    },
  };
}
