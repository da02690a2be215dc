import type { ValueType } from '../schema/shape.ts';

const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
export const INTEGER = /^[+-]?\d+$/;
export const DATE =
  /^(\d{4,6})-(\d\d)(?:-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d)(\.\d+)?)?(Z|[+-]\d\d:\d\d)?)?)?$/;

/** Marks of direction, joiners, and the soft hyphen. */
const INVISIBLE = /[\u00ad\u061c\u200b-\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]/g;
/** Arabic, Persian, Thai, Lao, Tibetan, Burmese and Khmer. Each zero's code ends in 0. */
const DIGITS =
  /[\u0660-\u0669\u06f0-\u06f9\u0e50-\u0e59\u0ed0-\u0ed9\u0f20-\u0f29\u1040-\u1049\u17e0-\u17e9]/g;

/** The scripts from Devanagari to Sinhala have 128 codes each, with their digits at the same place. */
function indicDigit(letter: string): string {
  const digit = (letter.charCodeAt(0) % 128) - 0x66;
  return digit >= 0 && digit < 10 ? String(digit) : letter;
}

/** Undoes what keyboards and copying add: spaces around, invisible marks, other digits and signs. */
export function plain(text: string): string {
  return text
    .replace(INVISIBLE, '')
    .replace(/[\uff0b-\uff1a]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0))
    .replace(DIGITS, (digit) => String(digit.charCodeAt(0) % 16))
    .replace(/[\u0966-\u0def]/g, indicDigit)
    .replace(/[\u2010-\u2015\u2212\ufe63]/g, '-')
    .replace(/\u066b/g, '.')
    .replace(/\s/g, ' ')
    .trim();
}

function parseNumber(text: string): number | undefined {
  const number = +text;
  const exact = INTEGER.test(text) ? Number.isSafeInteger : Number.isFinite;
  return NUMBER.test(text) && exact(number) ? number : undefined;
}

function parseDate(text: string): Date | undefined {
  const [, year, month, day = '01', hour, minute, second = '00', part = '', zone] =
    DATE.exec(text) ?? [];
  if (!year) return undefined;
  const calendar = `${year[4] ? `+${year.padStart(6, '0')}` : year}-${month}-${day}`;
  // With a time and no zone, the language reads it as local. It also lets 30 February roll over.
  const time = `${hour ?? '00'}:${minute ?? '00'}:${second}${part.slice(0, 4)}`;
  const date = new Date(`${calendar}T${time}${zone ?? ''}`);
  const skipped =
    hour && !zone && (date.getHours() !== +hour || date.getMinutes() !== +(minute ?? 0));
  return new Date(calendar).getUTCDate() === +day && !skipped && !isNaN(+date) ? date : undefined;
}

function parseBoolean(text: string): boolean | undefined {
  return /^(on|true|yes|1)$/i.test(text) || (/^(off|false|no|0)$/i.test(text) ? false : undefined);
}

/**
 * Reads a control's text as a value of `type`, as `bindForm` and `parseForm` both do. Blank text
 * gives `undefined`. Text that cannot be read without a guess, such as `1,234`, is returned as it is.
 *
 * @example
 * ```ts
 * parseValue(' 12.5 ', 'number'); // 12.5
 * parseValue('2030-01-31', 'date'); // the start of that day, in local time
 * ```
 */
export function parseValue(text: string, type: ValueType): unknown {
  if (type === 'text' || type === 'unknown') return text;
  const bare = plain(text);
  if (!bare) return undefined;
  switch (type) {
    case 'number':
      return parseNumber(bare) ?? text;
    case 'bigint':
      return INTEGER.test(bare) ? BigInt(bare) : text;
    case 'boolean':
      return parseBoolean(bare) ?? text;
    case 'date':
      return parseDate(bare) ?? text;
    case 'mixed':
      // Only what would be written back the same: `007` stays text.
      return [true, false, parseNumber(text) ?? text].find((one) => String(one) === text) ?? text;
    default:
      return text;
  }
}

/**
 * The text that shows `value` in a control, and that {@link parseValue} reads back. A date is
 * written in local time, as an input of `inputType` takes it: `date`, `month` or `datetime-local`.
 */
export function formatValue(value: unknown, inputType?: string): string {
  if (!(value instanceof Date)) {
    return typeof value === 'object' ? '' : String((value as string | number | undefined) ?? '');
  }
  if (isNaN(+value)) return '';
  const pad = (part: number, length = 2): string => String(part).padStart(length, '0');
  const month = `${pad(value.getFullYear(), 4)}-${pad(value.getMonth() + 1)}`;
  if (inputType === 'month') return month;
  const day = `${month}-${pad(value.getDate())}`;
  const clock = [value.getHours(), value.getMinutes(), value.getSeconds()].map((part) => pad(part));
  const time = `${clock.join(':')}.${pad(value.getMilliseconds(), 3)}`.replace(/(:00)?\.000$/, '');
  const dayOnly = inputType === 'date' || (inputType !== 'datetime-local' && time === '00:00');
  return dayOnly ? day : `${day}T${time}`;
}
