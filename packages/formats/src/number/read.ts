import type { Reading } from '@keelform/core';
import { fold, unreadable } from '../text.ts';
import type { Notation } from './notation.ts';

/** Stands for the unit once that has been found. It is the sign for any currency. */
const UNIT = '\u00a4';

/** What a format adds to its notation, for reading. */
export interface NumberRules {
  /** One with no decimals, and one with. */
  readonly examples: readonly [string, string];
  readonly maxDecimals: number;
  readonly percent: boolean;
  /** Whether any currency sign may stand beside the number, as when the format has no unit. */
  readonly anyCurrency: boolean;
}

/** Makes the function that reads a text as a number, a bigint or a decimal string. */
export function numberReader(
  { decimal, groups, groupSize, units, minusFollows }: Notation,
  { examples, maxDecimals, percent, anyCurrency }: NumberRules,
): (text: string, type?: string) => Reading<number | bigint | string> {
  // Keyboards with Arabic digits have either sign.
  const point = decimal === '\u066b' ? '.\u066b' : `${decimal}\u066b`;
  const parts = new RegExp(
    `^([-+( ${UNIT}]*)(?! )([\\d${groups}]*)(?:[${point}](\\d*))?([-+) ${UNIT}]*)$`,
  );
  const wellGrouped = new RegExp(
    `^(\\d*|[1-9]\\d{0,2}(\\D\\d{3})+|[1-9]\\d?(\\D\\d{${groupSize}})+\\D\\d{3})$`,
  );

  function markUnit(text: string): string {
    for (const unit of units) text = text.replace(unit, UNIT);
    // People type "$" where the locale prints "CA$".
    return text.replace(/\p{Sc}/u, (sign) =>
      sign !== decimal && (anyCurrency || units.join().includes(sign)) ? UNIT : sign,
    );
  }

  return (text, type) => {
    const most = type === 'bigint' ? 0 : maxDecimals;
    const example = examples[most ? 1 : 0];
    const marked = markUnit(fold(text).toLowerCase().replace(/\s+/g, ' '));
    const [, front, grouped = '', decimals = '', back] = parts.exec(marked) ?? [];
    const signs = `${front}|${back}`.replace(/[ \u00a4]/g, '');
    const integer = grouped.replace(/\D/g, '');
    const signed = /^([-+]?\||\(\|\))$/.test(signs) || (minusFollows && /^\|[-+]$/.test(signs));
    // Where digits, points and commas are all there is, the separators are the trouble.
    const misplaced = signed
      ? !wellGrouped.test(grouped.trim())
      : /^-?\u00a4?\d[\d.,' ]*\u00a4?$/.test(marked);
    if (misplaced) {
      const cause = `A separator is out of place; the decimal sign is "${decimal}"`;
      return unreadable('separator', cause, example, { decimal });
    }
    if (!signed || !(integer || decimals))
      return unreadable('number', 'This is no number', example);

    if (decimals.length > most) {
      const cause = most ? `The most decimal places is ${most}` : 'This must be a whole number';
      return unreadable(most ? 'decimals' : 'whole', cause, example, { most });
    }

    // The point moves in the text, since 0.07 * 100 is not 7.
    const all = `00${integer}${decimals}`;
    const cut = integer.length + (percent ? 0 : 2);
    const size = all.slice(0, cut).replace(/^0+/, '') + `.${all.slice(cut)}`.replace(/\.?0*$/, '');
    const exact = (size && /[-(]/.test(signs) ? '-' : '') + size.replace(/^(?!\d)/, '0');
    const value = +exact;
    // Intl writes a longer number as infinity.
    if (integer.length <= 300) {
      if (type === 'text') return { value: exact };
      if (type === 'bigint' && !size.includes('.')) return { value: BigInt(exact) };
      if (+size < 2 ** 53 && significant(String(value)) === significant(exact)) return { value };
    }
    return unreadable('precision', 'This has too many digits to be kept exactly', example);
  };
}

const significant = (number: string): string => number.replace(/e.*|\D/g, '').replace(/^0+/, '');
