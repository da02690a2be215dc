import { splitGraphemes } from 'unicode-segmenter/grapheme';
import { expectThat } from '../store/options.ts';
import type { RuleParams } from '../text/message.ts';
import type { Rule } from '../text/rule.ts';
import { capitalize, createRule, type English, type RuleOptions } from './create.ts';

/** Spells `text` so that it means itself anywhere in a regular expression with the `u` flag. */
export function escapeAll(text: string): string {
  return text.replace(/[^]/gu, (point) => `\\u{${(point.codePointAt(0) ?? 0).toString(16)}}`);
}

/** A rule that the text holds `what`, such as `a digit`. */
export function contains<Name extends keyof RuleParams>(
  rule: Omit<English<Name>, 'label' | 'message'>,
  what: string,
  regex: RegExp,
  options?: RuleOptions,
): Rule {
  const english = { ...rule, label: capitalize(what), message: `Add ${what}.` };
  return createRule(english, (text) => regex.test(text), options);
}

/** Needs a capital letter of any script, such as `A`, `É` or `Ж`. */
export function uppercase(options?: RuleOptions): Rule {
  return contains(
    { name: 'uppercase', params: {} },
    'a capital letter',
    /[\p{Lu}\p{Lt}]/u,
    options,
  );
}

/** Needs a lower-case letter of any script, such as `a`, `ß` or `ж`. */
export function lowercase(options?: RuleOptions): Rule {
  return contains({ name: 'lowercase', params: {} }, 'a lower-case letter', /\p{Ll}/u, options);
}

/** Needs a decimal digit of any script, such as `7` or `٧`. */
export function digit(options?: RuleOptions): Rule {
  return contains({ name: 'digit', params: {} }, 'a digit', /\p{Nd}/u, options);
}

/** Needs a punctuation mark or symbol of any script, such as `!`, `€` or an emoji. */
export function symbol(options?: RuleOptions): Rule;
/** Needs one of the characters in `set`. Each stands for itself: there are no ranges or escapes. */
export function symbol(set: string | undefined, options?: RuleOptions): Rule;
export function symbol(set?: string | RuleOptions, options?: RuleOptions): Rule {
  // An array or a regex would pass for options, and the rule would then take any symbol.
  const isSet = typeof set === 'string' || Array.isArray(set) || set instanceof RegExp;
  if (!isSet)
    return contains({ name: 'symbol', params: {} }, 'a symbol', /[\p{P}\p{S}]/u, set ?? options);
  expectThat(
    typeof set === 'string' && set !== '',
    'The set of symbols',
    'a non-empty string',
    set,
  );
  const regex = new RegExp(Array.from(splitGraphemes(set), escapeAll).join('|'), 'u');
  return contains(
    { name: 'symbolOf', id: 'symbol', params: { set } },
    `a symbol (${set})`,
    regex,
    options,
  );
}
