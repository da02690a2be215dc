import { expectCallback, expectThat } from '../store/options.ts';
import type { RuleParams } from '../text/message.ts';
import type { Rule } from '../text/rule.ts';
import { contains, escapeAll } from './characters.ts';
import { createRule, type RuleOptions } from './create.ts';
import { maxLength, minLength } from './length.ts';
import { parsePolicy, union, type CharacterSet } from './password-syntax.ts';
import type { CharacterClass, PasswordRulesOptions } from './requirement.ts';
import { maxRepeating, maxSequential } from './runs.ts';

/** The language's classes are ASCII, so the words name the range where Unicode has more. */
const CLASSES: Record<CharacterClass, { range: string; one: string; many: string }> = {
  upper: { range: 'A-Z', one: 'a capital letter (A–Z)', many: 'A–Z' },
  lower: { range: 'a-z', one: 'a lower-case letter (a–z)', many: 'a–z' },
  digit: { range: '0-9', one: 'a digit', many: '0–9' },
  special: { range: ' -/:-@[-`{-~', one: 'a symbol', many: 'ASCII symbols' },
  'ascii-printable': { range: ' -~', one: 'an ASCII character', many: 'ASCII characters' },
  unicode: { range: '\\s\\S', one: 'a character', many: 'characters' },
};

const PRINTABLE: CharacterSet = { classes: ['ascii-printable'], characters: '' };

function ranges({ classes, characters }: CharacterSet): string {
  return classes.map((name) => CLASSES[name].range).join('') + escapeAll(characters);
}

/** Lists a set in words, such as `A–Z, 0–9 and ! ?`. */
function list(set: CharacterSet, form: 'one' | 'many'): string {
  const parts = set.classes.map((name) => CLASSES[name][form]);
  const singles = Array.from(set.characters, (single) => (single === ' ' ? 'space' : single));
  if (singles.length) parts.push(`${form === 'one' ? 'one of ' : ''}${singles.join(' ')}`);
  const last = parts.pop() ?? '';
  return parts.length ? `${parts.join(', ')} ${form === 'one' ? 'or' : 'and'} ${last}` : last;
}

function paramsOf({ classes, characters }: CharacterSet): RuleParams['allowed'] {
  return { classes: classes.join(), characters };
}

function required(set: CharacterSet, options: RuleOptions | undefined): Rule {
  const members = set.characters ? [...set.classes, `[${set.characters}]`] : set.classes;
  const regex = new RegExp(`[${ranges(set)}]`, 'u');
  const id = `required:${members.join()}`;
  return contains(
    { name: 'required', id, params: paramsOf(set) },
    list(set, 'one'),
    regex,
    options,
  );
}

function allowed(set: CharacterSet, options: RuleOptions | undefined): Rule {
  const outside = new RegExp(`[^${ranges(set)}]`, 'u');
  const what = list(set, 'many');
  const test = (text: string): boolean => !outside.test(text);
  const words = { label: `Only ${what}`, message: `Use only ${what}.` };
  return createRule({ name: 'allowed', params: paramsOf(set), ...words }, test, options);
}

/**
 * Reads Apple's `passwordrules` language, such as `minlength: 8; required: upper;`, into rules
 * with unique ids.
 * @throws A SyntaxError whose `position` is the offset of what could not be read.
 */
export function passwordRules(source: string, { translate }: PasswordRulesOptions = {}): Rule[] {
  expectThat(typeof source === 'string', 'The password rules', 'a string', source);
  expectCallback(translate, 'translate');
  const policy = parsePolicy(source);
  const made: Rule[] = [];

  for (const [kind, make] of [
    ['minLength', minLength],
    ['maxLength', maxLength],
  ] as const) {
    const count = policy[kind];
    if (count === 0 || count === Infinity) continue;
    made.push(make(count, { ...translate?.({ kind, count }), unit: 'codePoint' }));
  }

  for (const set of policy.required) {
    made.push(required(set, translate?.({ kind: 'required', ...set })));
  }

  const set = union([...policy.required, ...policy.allowed]);
  if (!set.classes.includes('unicode')) {
    const usable = ranges(set) && !set.classes.includes('ascii-printable') ? set : PRINTABLE;
    made.push(allowed(usable, translate?.({ kind: 'allowed', ...usable })));
  }

  for (const [kind, make] of [
    ['maxRepeating', maxRepeating],
    ['maxSequential', maxSequential],
  ] as const) {
    const count = policy[kind];
    if (count < Infinity) made.push(make(count, translate?.({ kind, count })));
  }

  // A requirement that is written twice is still met by one character.
  return [...new Map(made.map((rule) => [rule.id, rule])).values()];
}
