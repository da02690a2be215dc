import { expectCallback } from '../store/options.ts';
import type { Rule } from '../text/rule.ts';
import { blocklist, MOST_SHRINKAGE } from './blocklist.ts';
import { maxLength, minLength } from './length.ts';
import type { PasswordRulesOptions } from './requirement.ts';

/** The options of `rules.nist()`. */
export interface NistOptions extends PasswordRulesOptions {
  /**
   * Whether the password is only ever used with a second factor. It may then be 8 long, not 15.
   * @default false
   */
  readonly multiFactor?: boolean | undefined;
  /**
   * The most code points to accept: 64 or more.
   * @default no maximum
   */
  readonly maxLength?: number | undefined;
  /** Common, expected and leaked passwords. The standard asks for a list, and none is built in. */
  readonly blocklist?: Iterable<string> | undefined;
}

/** The rules of NIST SP 800-63B-4: a length in code points after NFC, a blocklist, and no required mix. */
export function nist(options: NistOptions = {}): Rule[] {
  const { multiFactor, maxLength: most, blocklist: entries, translate } = options;
  expectCallback(translate, 'translate');
  const lengthRule = (kind: 'minLength' | 'maxLength', count: number): Rule => {
    const make = kind === 'minLength' ? minLength : maxLength;
    const rule = make(count, { ...translate?.({ kind, count }), unit: 'codePoint' });
    // Normalizing piled-up accents takes quadratic time, and cannot bring such a text within count.
    const composed = (text: string): string =>
      text.length > count * MOST_SHRINKAGE ? text : text.normalize('NFC');
    return { ...rule, test: (text) => rule.test(composed(text)) };
  };
  const list = [lengthRule('minLength', multiFactor ? 8 : 15)];
  if (most !== undefined) {
    if (most < 64)
      throw new RangeError(`NIST asks for a maxLength of 64 or more, but got ${most}.`);
    list.push(lengthRule('maxLength', most));
  }
  if (entries !== undefined) list.push(blocklist(entries, translate?.({ kind: 'blocklist' })));
  return list;
}
