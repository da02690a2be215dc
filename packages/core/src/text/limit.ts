import { expectChoice, expectCount, expectThat } from '../store/options.ts';
import { TEXT_UNITS, type TextUnit } from './length.ts';
import type { Message } from './message.ts';

/**
 * What happens to an edit that does not fit: `truncate` keeps as much of the inserted text as
 * fits, `reject` refuses the edit, and `flag` keeps it and reports an error.
 */
export type Overflow = 'truncate' | 'reject' | 'flag';

/** The long form of a text field's `maxLength`. */
export interface MaxLength {
  readonly limit: number;
  /** @default 'grapheme', or 'codePoint' in a secret field */
  readonly unit?: TextUnit | undefined;
  /** @default 'truncate', or 'flag' in a secret field */
  readonly overflow?: Overflow | undefined;
  /**
   * The error for text over the limit.
   * @default 'Use at most 30 characters.'
   */
  readonly message?: string | undefined;
  /**
   * The UTF-16 units that the text may take for each grapheme of the limit. Accents can be piled
   * on one letter without end, so a grapheme limit alone does not bound the size.
   * @default 32
   */
  readonly unitsPerGrapheme?: number | undefined;
}

/** The options that bound a text. */
export interface LimitOptions {
  /** The most characters that the field takes. */
  readonly maxLength?: number | MaxLength | undefined;
  /**
   * The most UTF-16 units that the field holds, with or without a `maxLength`.
   * @default 1_048_576
   */
  readonly maxSize?: number | undefined;
}

/** A field's bounds, with the defaults filled in. */
export interface Limit {
  readonly limit: number;
  readonly unit: TextUnit;
  readonly overflow: Overflow;
  readonly message: string | undefined;
  /** The UTF-16 units that `unitsPerGrapheme` allows. */
  readonly room: number;
  readonly maxSize: number;
}

export function resolveLimit(options: LimitOptions, secret: boolean): Limit {
  const { maxLength = Infinity, maxSize = 2 ** 20 } = options;
  const given = typeof maxLength === 'number' ? { limit: maxLength } : maxLength;
  expectThat(Object(given) === given, 'maxLength', 'a number or { limit }', given);
  const {
    limit,
    unit = secret ? 'codePoint' : 'grapheme',
    overflow = secret ? 'flag' : 'truncate',
    unitsPerGrapheme = 32,
    message,
  }: MaxLength = given;
  expectCount(limit, 'maxLength');
  expectCount(maxSize, 'maxSize');
  expectCount(unitsPerGrapheme, 'maxLength.unitsPerGrapheme');
  expectChoice(unit, 'maxLength.unit', TEXT_UNITS);
  expectChoice(overflow, 'maxLength.overflow', ['truncate', 'reject', 'flag']);
  const room = unit === 'grapheme' && limit ? limit * unitsPerGrapheme : Infinity;
  return { limit, unit, overflow, message, room, maxSize };
}

/** Whether a text of this length and UTF-16 size is within `maxLength`. */
export function fits({ limit, room }: Limit, length: number, size: number): boolean {
  return length <= limit && size <= room;
}

/** The built-in error for a text that does not fit. */
export function overflowMessage({ limit, unit, room }: Limit, length: number): Message {
  if (length <= limit) return sizeMessage(room, 'maxLength.unitsPerGrapheme');
  const text = `Use at most ${amountOf(limit, unit)}.`;
  return { code: 'maxLength', params: { count: limit, unit }, text };
}

export function sizeMessage(count: number, option = 'maxSize'): Message {
  const text = `The text is over the limit of ${count} UTF-16 units (${option}).`;
  return { code: 'maxSize', params: { count }, text };
}

/** A length in words, such as `30 characters`. */
export function amountOf(count: number, unit: TextUnit): string {
  return `${count} ${unit === 'utf8' ? 'byte' : 'character'}${count === 1 ? '' : 's'}`;
}
