import { countGraphemes } from 'unicode-segmenter/grapheme';
import { expectChoice, expectThat } from '../store/options.ts';

/** What a length counts: characters as people see them, code points, UTF-16 units or UTF-8 bytes. */
export type TextUnit = 'grapheme' | 'codePoint' | 'utf16' | 'utf8';

export const TEXT_UNITS: readonly TextUnit[] = ['grapheme', 'codePoint', 'utf16', 'utf8'];

/** Text in which every UTF-16 unit is a character of its own. */
const SIMPLE = /^[\n -\u02ff]*$/;

function isSimple(text: string): boolean {
  // Starting a regular expression takes longer than looking at a word or two.
  if (text.length > 32) return SIMPLE.test(text);
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    if (unit > 0x2ff || (unit < 0x20 && unit !== 0x0a)) return false;
  }
  return true;
}

/**
 * Whether `index` is between the two surrogates of one code point. `codePointAt` would be shorter,
 * but once V8 has optimized it, it reads past the end of a sliced string.
 */
export function splitsPair(text: string, index: number): boolean {
  return text.charCodeAt(index - 1) >> 10 === 0x36 && text.charCodeAt(index) >> 10 === 0x37;
}

/** The length of `text` in `unit`. A CRLF line break counts as one in every unit. */
export function textLength(text: string, unit: TextUnit = 'grapheme'): number {
  expectThat(typeof text === 'string', 'The text', 'a string', text);
  expectChoice(unit, 'unit', TEXT_UNITS);
  return count(text, unit);
}

/** {@link textLength} for arguments that are known to be right. */
export function count(text: string, unit: TextUnit): number {
  if (unit !== 'utf8' && isSimple(text)) return text.length;
  if (unit === 'grapheme') return countGraphemes(text);

  let length = 0;
  for (let index = 0; index < text.length; index++) {
    const point = text.charCodeAt(index);
    if (point === 0x0d && text[index + 1] === '\n') continue;
    const astral = splitsPair(text, index + 1);
    if (astral) index++;
    if (unit === 'utf8') length += astral ? 4 : point > 0x7ff ? 3 : point > 0x7f ? 2 : 1;
    else length += astral && unit === 'utf16' ? 2 : 1;
  }
  return length;
}
