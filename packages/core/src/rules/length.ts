import { expectChoice, expectCount } from '../store/options.ts';
import { TEXT_UNITS, textLength, type TextUnit } from '../text/length.ts';
import { amountOf } from '../text/limit.ts';
import type { Rule } from '../text/rule.ts';
import { createRule, type RuleOptions } from './create.ts';

/** The options of `rules.minLength` and `rules.maxLength`. */
export interface LengthRuleOptions extends RuleOptions {
  /**
   * What to count.
   * @default 'grapheme'
   */
  readonly unit?: TextUnit | undefined;
}

function lengthRule(
  name: 'minLength' | 'maxLength',
  count: number,
  test: Rule['test'],
  options: LengthRuleOptions | undefined,
): Rule {
  const unit = options?.unit ?? 'grapheme';
  expectCount(count, name);
  expectChoice(options?.unit, `The unit of ${name}`, TEXT_UNITS);
  const amount = `${name === 'minLength' ? 'least' : 'most'} ${amountOf(count, unit)}`;
  const words = { label: `At ${amount}`, message: `Use at ${amount}.` };
  return createRule({ name, params: { count, unit }, ...words }, test, options);
}

/** Needs at least `count` characters. */
export function minLength(count: number, options?: LengthRuleOptions): Rule {
  const unit = options?.unit;
  // Only in bytes can a text be longer than `text.length`, so a short one needs no counting.
  const mayBeLongEnough = (text: string): boolean => unit === 'utf8' || text.length >= count;
  const test = (text: string): boolean => mayBeLongEnough(text) && textLength(text, unit) >= count;
  return lengthRule('minLength', count, test, options);
}

/** Needs at most `count` characters. Unlike the field's `maxLength` option, it never cuts. */
export function maxLength(count: number, options?: LengthRuleOptions): Rule {
  const unit = options?.unit;
  const isSurelyShort = (text: string): boolean => unit !== 'utf8' && text.length <= count;
  const test = (text: string): boolean => isSurelyShort(text) || textLength(text, unit) <= count;
  return lengthRule('maxLength', count, test, options);
}
