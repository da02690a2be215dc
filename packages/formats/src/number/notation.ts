import { fold } from '../text.ts';

/** How a locale writes the numbers of one format. */
export interface Notation {
  readonly decimal: string;
  /** The separator as the locale prints it. */
  readonly group: string;
  /** The characters that people type between groups, for a character class. */
  readonly groups: string;
  /** How many digits the groups have, apart from the last, which has three. */
  readonly groupSize: number;
  /** The fewest digits that are written in groups. */
  readonly groupFrom: number;
  /** The currency, unit or percent sign in each of its forms, folded and longest first. */
  readonly units: readonly string[];
}

/** Learns a notation from what `Intl` prints, since Hermes has no `formatToParts`. */
export function learnNotation(
  locale: Intl.LocalesArgument,
  options: Intl.NumberFormatOptions,
): Notation {
  const print = (value: number, changes?: Intl.NumberFormatOptions): string =>
    new Intl.NumberFormat(locale, { ...options, ...changes }).format(value);
  const scale = options.style === 'percent' ? 100 : 1;
  /** The runs of digits in a number of ones with one decimal, and what stands between them. */
  const runs = (value: number, useGrouping = options.useGrouping): string[] =>
    /\p{Nd}(.?\p{Nd})*/u
      .exec(
        print(value / scale, { useGrouping, minimumFractionDigits: 1, maximumFractionDigits: 1 }),
      )?.[0]
      .split(/(\P{Nd})/u) ?? [];

  const [, group = '', digits = '', ...rest] = runs(111111111, true);
  const decimal = rest.at(-2) ?? '.';
  // Names of units have plurals, and these numbers meet each kind that a language may have.
  const units = [0, 1, 2, 3, 6, 11, 100, 1.5, 1e6]
    .flatMap((value) => fold(print(value)).split(/\d(?:.?\d)*(.*)/))
    .concat(options.currency ?? '', scale > 1 ? '%' : '')
    .map((unit) => unit.replace('+', '').trim().toLowerCase())
    .filter(Boolean);

  return {
    decimal,
    group,
    groups: `\\s'\u2019\u066c${group === '\u066c' ? ',' : group}`,
    groupSize: fold(digits).length,
    groupFrom: runs(1111)[3] ? 4 : runs(11111)[3] ? 5 : Infinity,
    units: [...new Set(units)].sort((a, b) => b.length - a.length),
  };
}
