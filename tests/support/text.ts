import * as fc from 'fast-check';

/** Pieces that join, split and recount their neighbours in every way that Unicode knows. */
const PIECES = [
  ...['a', 'b', ' ', 'ß', '你', '\n', '\r', '\r\n'],
  ...['e\u0301', '\u0301', '\u200d', '\ufe0f', '\u0600'],
  ...['👩', '👨', '🏽', '👩‍👩‍👧', '🇩', '🇩🇪', '🇫🇷'],
  ...['क', '\u094d', 'ष', 'ᄒ', 'ᅡ', 'ᆫ'],
];

/** Awkward text of up to `most` pieces, for property tests. */
export const anyText = (most: number) =>
  fc.array(fc.constantFrom(...PIECES), { maxLength: most, size: 'max' }).map((all) => all.join(''));
