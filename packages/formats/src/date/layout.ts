import { fold } from '../text.ts';

export type DatePart = 'year' | 'month' | 'day';

/** How a locale writes a Gregorian date in digits. */
export interface DateLayout {
  readonly order: readonly DatePart[];
  /** The fixed text before each part, and then that after the last. */
  readonly fixed: readonly string[];
  /** People there may count years from another era, as in Thailand and Iran. */
  readonly otherEra: boolean;
}

const SAMPLE = Date.UTC(2033, 10, 22);
const PARTS: Partial<Record<string, DatePart>> = { 2033: 'year', 11: 'month', 22: 'day' };

export const widthOf = (part: DatePart | undefined): number => (part === 'year' ? 4 : 2);

/** Whether eight digits could be a date in ISO order, where the locale has the year elsewhere. */
export const mayStartWithYear = (digits: string, order: readonly DatePart[]): boolean =>
  order[0] !== 'year' && /^[12]\d{3}(0[1-9]|1[0-2])[0-3]\d$/.test(digits);

/** Learns a layout from what `Intl` prints. */
export function learnLayout(locale: Intl.LocalesArgument): DateLayout {
  const print = (calendar?: string): string =>
    fold(
      new Intl.DateTimeFormat(locale, {
        year: 'numeric',
        month: '2-digit',
        day: '2-digit',
        timeZone: 'UTC',
        numberingSystem: 'latn',
        calendar,
      }).format(SAMPLE),
    );
  const gregorian = print('gregory');
  const order = (gregorian.match(/\d+/g) ?? []).flatMap((digits) => PARTS[digits] ?? []);
  const otherEra = !print().includes('2033');
  return order.length === 3
    ? { order, fixed: gregorian.split(/\d+/), otherEra }
    : { order: ['year', 'month', 'day'], fixed: ['', '-', '-', ''], otherEra };
}
