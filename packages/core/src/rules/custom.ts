import { expectThat } from '../store/options.ts';
import type { Rule } from '../text/rule.ts';
import { createRule, type RuleOptions } from './create.ts';

/** Needs a match for `regex`. The `g` and `y` flags carry nothing from one test to the next. */
export function pattern(regex: RegExp, options?: RuleOptions): Rule {
  const source = (regex as Partial<RegExp> | null | undefined)?.source;
  expectThat(typeof source === 'string', 'The pattern', 'a regular expression', regex);
  // A copy, so that the caller's lastIndex is neither read nor moved.
  const own = new RegExp(regex);
  const test = (text: string): boolean => {
    own.lastIndex = 0;
    return own.test(text);
  };
  const words = { label: 'The required format', message: 'Use the required format.' };
  return createRule({ name: 'pattern', params: {}, ...words }, test, options);
}

/** Needs `test` to return true. For work that takes time, use the field's `check`. */
export function predicate(test: (text: string) => boolean, options?: RuleOptions): Rule {
  expectThat(typeof test === 'function', 'The predicate', 'a function', test);
  const strict = (text: string): boolean => {
    const answer: unknown = test(text);
    // A promise is truthy, so it would let every text through.
    if (answer instanceof Promise) {
      throw new TypeError("A predicate must answer at once. Use the field's check option to wait.");
    }
    return !!answer;
  };
  const words = { label: 'A valid value', message: 'Enter a valid value.' };
  return createRule({ name: 'predicate', params: {}, ...words }, strict, options);
}
