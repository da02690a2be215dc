import { expectChoice, expectCount } from '../store/options.ts';
import { TEXT_UNITS, textLength, type TextUnit } from '../text/length.ts';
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
  id: string,
  bound: string,
  count: number,
  test: Rule['test'],
  options: LengthRuleOptions | undefined,
): Rule {
  expectCount(count, id);
  expectChoice(options?.unit, `The unit of ${id}`, TEXT_UNITS);
  const noun = options?.unit === 'utf8' ? 'byte' : 'character';
  const amount = `${bound} ${count} ${noun}${count === 1 ? '' : 's'}`;
  return createRule(id, `At ${amount}`, `Use at ${amount}.`, test, options);
}

/** Needs at least `count` characters. */
export function minLength(count: number, options?: LengthRuleOptions): Rule {
  const unit = options?.unit;
  // Only in bytes can a text be longer than `text.length`, so a short one needs no counting.
  const floor = unit === 'utf8' ? 0 : count;
  const test = (text: string): boolean => text.length >= floor && textLength(text, unit) >= count;
  return lengthRule('minLength', 'least', count, test, options);
}

/** Needs at most `count` characters. Unlike the field's `maxLength` option, it never cuts. */
export function maxLength(count: number, options?: LengthRuleOptions): Rule {
  const unit = options?.unit;
  const floor = unit === 'utf8' ? 0 : count;
  const test = (text: string): boolean => text.length <= floor || textLength(text, unit) <= count;
  return lengthRule('maxLength', 'most', count, test, options);
}
