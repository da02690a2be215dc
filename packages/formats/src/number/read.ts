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
  minDecimals: number,
  maxDecimals: number,
  percent: boolean,
): (text: string, type?: string) => Reading<number | bigint | string> {
  // Keyboards with Arabic digits have either sign.
  const point = `${decimal === '\u066b' ? '.' : decimal}\u066b`;
  const parts = new RegExp(
    `^([-+( ${UNIT}]*)(?! )([\\d${groups}]*)(?:[${point}](\\d*))?([-+) ${UNIT}]*)$`,
  );
  const wellGrouped = new RegExp(
    `^(\\d*|[1-9]\\d{0,2}(\\D)(\\d{3}\\2)*\\d{3}|[1-9]\\d?(\\D)(\\d{${groupSize}}\\4)+\\d{3})$`,
  );

  function markUnit(typed: string): string {
    // Two cells of a spreadsheet are not the groups of one number.
    if (/[\t\r\n]/.test(typed.trim())) return '';
    // Two spaces are no separator either, and a long run of them would slow `parts` down.
    let text = fold(typed).toLowerCase().replace(/ {2,}/g, '  ');
    // "Rs.50" is fifty to some, and a half to others.
    for (const unit of units) if (!text.includes(`${unit}.`)) text = text.replace(unit, UNIT);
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
      return unreadable(
        'separator',
        `A separator is out of place; the decimal sign is "${decimal}"`,
        example,
        { decimal },
      );
    }
    if (!signed || !(integer || decimals))
      return unreadable('number', 'This is no number', example);

    // A bigint is written with the zeros of its currency.
    if (decimals.length > most && decimals !== '0'.repeat(minDecimals)) {
      return most
        ? unreadable('decimals', `The most decimal places is ${most}`, example, { most })
        : unreadable('whole', 'This must be a whole number', example, { most });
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
