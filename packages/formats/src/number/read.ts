import type { Reading } from '@keelform/core';
import { fold, unreadable } from '../text.ts';
import type { Notation } from './notation.ts';

/** Stands for the unit once that has been found. It is the sign for any currency. */
const UNIT = '\u00a4';

/**
 * Makes the function that reads a text as a number, a bigint or a decimal string.
 *
 * @param examples - One with no decimals, and one with.
 */
export function numberReader(
  { decimal, groups, groupSize, units }: Notation,
  examples: readonly string[],
  maxDecimals: number,
  percent: boolean,
): (text: string, type?: string) => Reading<number | bigint | string> {
  // Keyboards with Arabic digits have either sign.
  const point = `${decimal === '\u066b' ? '.' : decimal}\u066b`;
  const parts = new RegExp(
    `^([-+( ${UNIT}]*)(?! )([\\d${groups}]*)(?:[${point}](\\d*))?([-+) ${UNIT}]*)$`,
  );
  const wellGrouped = new RegExp(
    `^(\\d*|[1-9]\\d{0,2}(\\D\\d{3})+|[1-9]\\d?(\\D\\d{${groupSize}})+\\D\\d{3})$`,
  );

  function markUnit(typed: string): string {
    // Two cells of a spreadsheet are not the groups of one number.
    if (/\d[\t\r\n]+\d/.test(typed)) return '';
    let text = fold(typed).toLowerCase().replace(/\s+/g, ' ');
    for (const unit of units) text = text.replace(unit, UNIT);
    // People type "$" where the locale prints "CA$". With no unit of its own, any currency will do.
    return text.replace(/\p{Sc}/u, (sign) =>
      sign !== decimal && (!units[0] || units.join().includes(sign)) ? UNIT : sign,
    );
  }

  return (text, type) => {
    const most = type === 'bigint' ? 0 : maxDecimals;
    const example = examples[most ? 1 : 0] as string;
    const marked = /[^\d.,]/.test(text) ? markUnit(text) : text;
    const [, front, grouped = '', decimals = '', back] = parts.exec(marked) ?? [];
    const signs = `${front}|${back}`.replace(/[ \u00a4]/g, '');
    const integer = grouped.replace(/\D/g, '');
    // Ledgers put the sign after the decimals. In "5,-" the dash stands for none.
    const signed = /^([-+]?\||\(\|\))$/.test(signs) || (decimals && /^\|[-+]$/.test(signs));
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
    const all = `000${integer}${decimals}`;
    const cut = integer.length + (percent ? 1 : 3);
    // Intl writes a longer number as infinity.
    if (cut < 304) {
      const size = `${all.slice(0, cut)}.${all.slice(cut)}`.replace(/^0+(?=\d)|\.?0*$/g, '');
      const exact = +size && /[-(]/.test(signs) ? `-${size}` : size;
      const value = +exact;
      if (type === 'text') return { value: exact };
      if (type === 'bigint' && !size.includes('.')) return { value: BigInt(exact) };
      // A number keeps any 15 digits.
      if (!size[15] || (+size < 2 ** 53 && digitsOf(`${value}`) === digitsOf(exact))) {
        return { value };
      }
    }
    return unreadable('precision', 'This has too many digits', example);
  };
}

const digitsOf = (number: string): string => number.replace(/e.*|\D/g, '').replace(/^0+/, '');
