import type { RuleWording } from './create.ts';

/** A named class of characters in the `passwordrules` language. */
export type CharacterClass =
  'upper' | 'lower' | 'digit' | 'special' | 'ascii-printable' | 'unicode';

/** What one rule of `rules.nist()` or `passwordRules()` asks for. */
export type PasswordRequirement =
  | {
      readonly kind: 'minLength' | 'maxLength' | 'maxRepeating' | 'maxSequential';
      readonly count: number;
    }
  | {
      /** `required` needs one character of these, and `allowed` refuses any other. */
      readonly kind: 'required' | 'allowed';
      readonly classes: readonly CharacterClass[];
      /** Single characters that count as well as the classes. */
      readonly characters: string;
    }
  | { readonly kind: 'blocklist' };

/** The options of `passwordRules()`. */
export interface PasswordRulesOptions {
  /** Gives each rule its words. Where it returns nothing, the English ones stay. */
  readonly translate?: ((requirement: PasswordRequirement) => RuleWording | undefined) | undefined;
}
