import { defineFormat, type Format } from '@keelform/core';
import { numberEditor } from './edit.ts';
import { learnNotation } from './notation.ts';
import { numberReader } from './read.ts';

/** The options of {@link numberFormat}: a locale, and those of `Intl.NumberFormat` that hide no digit. */
export interface NumberFormatOptions extends Omit<
  Intl.NumberFormatOptions,
  'notation' | 'maximumSignificantDigits' | 'minimumSignificantDigits' | 'roundingIncrement'
> {
  /**
   * Name it if a server reads or renders the form, so that both agree.
   * @default the runtime's
   */
  readonly locale?: Intl.LocalesArgument;
}

/** The most decimals that every `Intl` can write. */
const ALL_DECIMALS = 20;
const DECIMAL = /^-?\d{1,300}(\.\d{1,20})?$/;

/**
 * A format for a number, an amount of money or a percentage. The value is a number, or a bigint or
 * a decimal string if the schema takes that. Nothing is rounded: more decimals than
 * `maximumFractionDigits`, or than the currency has, are an error.
 *
 * @example
 * ```ts
 * numberFormat({ locale: 'de-DE', style: 'currency', currency: 'EUR' }); // shows 1.234,50 €, holds 1234.5
 * ```
 */
export function numberFormat({ locale, ...options }: NumberFormatOptions = {}): Format<
  number | bigint | string
> {
  const {
    style,
    minimumFractionDigits = 0,
    maximumFractionDigits = ALL_DECIMALS,
  } = new Intl.NumberFormat(locale, options).resolvedOptions();
  const limited = style === 'currency' || options.maximumFractionDigits !== undefined;
  const maxDecimals = limited ? maximumFractionDigits : ALL_DECIMALS;
  const percent = style === 'percent';
  const intl = new Intl.NumberFormat(locale, {
    ...options,
    minimumFractionDigits,
    maximumFractionDigits: ALL_DECIMALS,
    roundingIncrement: 1,
  });

  const notation = learnNotation(locale, options);
  const examples = [1234, 1234.5].map((value) => intl.format(percent ? value / 100 : value));
  const read = numberReader(notation, examples, minimumFractionDigits, maxDecimals, percent);
  const longest = 1 - 2 ** 53;
  if (read(intl.format(longest)).value !== longest) {
    throw new RangeError('An option hides a digit or a sign.');
  }

  return defineFormat({
    read,
    write(value, type = '') {
      if (typeof value === 'string' && !(/text|mixed/.test(type) && DECIMAL.test(value)))
        return value;
      if (Number.isNaN(value)) return '';
      const text = intl.format((value || 0) as number);
      // Arithmetic leaves noise, as in 0.1 + 0.2, which is no decimal that anyone meant.
      const noisy = typeof value === 'number' && read(text).error?.code === 'format.decimals';
      return noisy ? intl.format(+value.toPrecision(15)) : text;
    },
    edit: numberEditor(notation),
    inputMode: maxDecimals ? 'decimal' : 'numeric',
    dir: 'ltr',
  });
}
