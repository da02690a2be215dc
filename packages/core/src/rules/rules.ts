import { blocklist } from './blocklist.ts';
import { digit, lowercase, symbol, uppercase } from './characters.ts';
import { pattern, predicate } from './custom.ts';
import { maxLength, minLength } from './length.ts';
import { nist } from './nist.ts';

// Not `export * as rules`: esbuild builds that with a call, which stays in every bundle.
/** Makes the rules of a text field's checklist. */
export const rules = {
  uppercase,
  lowercase,
  digit,
  symbol,
  minLength,
  maxLength,
  pattern,
  blocklist,
  predicate,
  nist,
} as const;
