import { defineFormat, type Format, type Reading } from '@keelform/core';
import { fold, unreadable } from '../text.ts';
import { editDate } from './edit.ts';
import { learnLayout, mayStartWithYear, widthOf, type DatePart } from './layout.ts';

/** The options of {@link dateFormat}. */
export interface DateFormatOptions {
  /**
   * Decides the order of day, month and year. Name it if a server reads or renders the form.
   * @default the runtime's
   */
  readonly locale?: Intl.LocalesArgument;
}

type Day = Readonly<Record<DatePart, number>>;

const ISO_ORDER: readonly DatePart[] = ['year', 'month', 'day'];

const padded = (day: Day, part: DatePart): string => String(day[part]).padStart(widthOf(part), '0');

function exists({ year, month, day }: Day): boolean {
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  return year > 0 && date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
}

function dayOf(value: Date | string): Day {
  if (value instanceof Date) {
    return { year: value.getFullYear(), month: value.getMonth() + 1, day: value.getDate() };
  }
  const [, year = '', month = '', day = ''] = /^(\d{4})-(\d\d)-(\d\d)$/.exec(value) ?? [];
  return { year: +year, month: +month, day: +day };
}

/**
 * A format for a day of the Gregorian calendar, in digits. The value is a string such as
 * `'1990-01-31'`, or the start of that day in local time if the schema takes a `Date`.
 *
 * @example
 * ```ts
 * dateFormat({ locale: 'en-GB' }); // shows 31/01/1990
 * ```
 */
export function dateFormat({ locale }: DateFormatOptions = {}): Format<string | Date> {
  const layout = learnLayout(locale);
  const { order, fixed, otherEra } = layout;
  const show = (day: Day): string =>
    order.map((part, at) => (fixed[at] ?? '') + padded(day, part)).join('') + (fixed[3] ?? '');
  const example = show({ year: 1990, month: 1, day: 31 });
  const unbroken = new RegExp(`^${order.map((part) => `(\\d{${widthOf(part)}})`).join('')}$`);

  function read(text: string, type?: string): Reading<string | Date> {
    const plain = fold(text).trim();
    const digits = unbroken.exec(plain)?.slice(1) ?? plain.match(/\d+/g) ?? [];
    const words = plain.match(/[^\d\s./-]/gu) ?? [];
    // East Asian dates name their parts, which is safe to read where the year comes first anyway.
    const known =
      fixed.join('') + (order[0] === 'year' ? '\u5e74\u6708\u65e5\ub144\uc6d4\uc77c' : '');
    if (digits.length > 3 || words.some((sign) => !known.includes(sign)) || plain.startsWith('-')) {
      return unreadable('date', 'This is no date in digits', example);
    }
    // 20120305 would otherwise be 20 December 305.
    if (mayStartWithYear(plain, order)) {
      return unreadable('order', 'The order of day, month and year is unclear', example);
    }
    if (digits.length < 3) return unreadable('incomplete', 'This is incomplete', example);

    const parts = digits[0]?.length === 4 && order[0] !== 'year' ? ISO_ORDER : order;
    const digitsOf = (part: DatePart): string => digits[parts.indexOf(part)] ?? '';
    if (digitsOf('year').length !== 4) {
      return unreadable('year', 'The year needs four digits', example);
    }
    const day = { year: +digitsOf('year'), month: +digitsOf('month'), day: +digitsOf('day') };
    if (!exists(day) || parts.some((part) => digitsOf(part).length > widthOf(part))) {
      return unreadable('day', 'There is no such day', example);
    }
    // This year is near 1400 in Iran and 2570 in Thailand.
    if (otherEra && (day.year < 1600 || day.year > 2300)) {
      return unreadable('era', 'The year must be of the Gregorian calendar', example);
    }
    const iso = ISO_ORDER.map((part) => padded(day, part)).join('-');
    return { value: type === 'date' ? new Date(`${iso}T00:00:00`) : iso };
  }

  return defineFormat<string | Date>({
    read,
    write(value) {
      const day = dayOf(value);
      return exists(day) ? show(day) : typeof value === 'string' ? value : '';
    },
    edit: (change) => editDate(layout, change),
    inputMode: 'numeric',
    dir: 'ltr',
  });
}
