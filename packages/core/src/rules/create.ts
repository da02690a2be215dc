import { expectThat } from '../store/options.ts';
import type { Message, RuleParams } from '../text/message.ts';
import type { Rule } from '../text/rule.ts';

/** What a rule says to the user. */
export interface RuleWording {
  /** The line in the checklist. */
  readonly label?: string | undefined;
  /**
   * The field's error while the rule is unmet.
   * @default `label` if you gave one, so that a translated rule has no English left in it
   */
  readonly message?: string | undefined;
}

/** The options that every rule takes. */
export interface RuleOptions extends RuleWording {
  /**
   * Names the rule in the checklist.
   * @default the name of the function that made it, such as `digit`
   */
  readonly id?: string | undefined;
}

/** A built-in rule's English, and what `translate` is told of it. */
export interface English<Name extends keyof RuleParams> {
  readonly name: Name;
  readonly params: RuleParams[Name];
  /** @default `name` */
  readonly id?: string;
  readonly label: string;
  readonly message: string;
}

/** Makes a rule from its built-in wording and the user's options. */
export function createRule<Name extends keyof RuleParams>(
  { name, params, id = name, label, message }: English<Name>,
  test: Rule['test'],
  options: RuleOptions = {},
): Rule {
  expectThat(Object(options) === options, `The options of ${id}`, 'an object', options);
  const words = {
    id: options.id ?? id,
    label: options.label ?? label,
    message: options.message ?? options.label ?? message,
  };
  for (const [key, value] of Object.entries(words)) {
    expectThat(typeof value === 'string', `A rule's ${key}`, 'a string', value);
  }
  const builtIn = {
    label: { code: `label.${name}`, params, text: label } as Message,
    message: { code: `rule.${name}`, params, text: message } as Message,
  };
  return { ...words, test, builtIn };
}

export const capitalize = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
