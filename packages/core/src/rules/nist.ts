import { expectCallback } from '../store/options.ts';
import type { Rule } from '../text/rule.ts';
import { blocklist } from './blocklist.ts';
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

/** The rules of NIST SP 800-63B-4: a length in code points, a blocklist, and no required mix. */
export function nist(options: NistOptions = {}): Rule[] {
  const { multiFactor, maxLength: most, blocklist: entries, translate } = options;
  expectCallback(translate, 'translate');
  const unit = 'codePoint';
  const least = multiFactor ? 8 : 15;
  const list = [minLength(least, { ...translate?.({ kind: 'minLength', count: least }), unit })];
  if (most !== undefined) {
    if (most < 64)
      throw new RangeError(`NIST asks for a maxLength of 64 or more, but got ${most}.`);
    list.push(maxLength(most, { ...translate?.({ kind: 'maxLength', count: most }), unit }));
  }
  if (entries !== undefined) list.push(blocklist(entries, translate?.({ kind: 'blocklist' })));
  return list;
}
