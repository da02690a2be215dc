import { expectThat } from '../store/options.ts';
import { report, type ErrorHandler } from '../store/report.ts';
import { isList, NONE } from '../store/same.ts';
import { translateMessage, type Translate } from './message.ts';
import type { Rule, RuleStatus } from './rule.ts';

/** A field's rules. A set of rules, such as `rules.nist()`, may stand in the list as one item. */
export type RuleList = readonly (Rule | readonly Rule[])[];

/** The verdict of a field's rules on one text. */
export interface Checklist {
  readonly statuses: readonly RuleStatus[];
  readonly errors: readonly string[];
}

export const NO_RULES: Checklist = { statuses: NONE, errors: NONE };

export function flattenRules(list: RuleList | undefined): readonly Rule[] {
  if (list === undefined) return NONE;
  expectThat(isList(list), 'rules', 'an array', list);
  const rules = list.flat();
  for (const rule of rules as (Partial<Rule> | undefined)[]) {
    const isRule = typeof rule?.test === 'function' && typeof rule.id === 'string';
    expectThat(isRule, 'Each of rules', 'a rule, such as rules.digit()', rule);
  }
  return rules;
}

function wordsOf(
  rule: Rule,
  part: 'label' | 'message',
  translate: Translate,
  onError: ErrorHandler,
): string {
  const builtIn = rule.builtIn?.[part];
  return builtIn?.text === rule[part] ? translateMessage(builtIn, translate, onError) : rule[part];
}

/** Tests `text` against each rule. Returns `last` itself if no rule changed its answer. */
export function runRules(
  rules: readonly Rule[],
  text: string,
  last: Checklist,
  onError: ErrorHandler,
  translate?: Translate,
): Checklist {
  let statuses: RuleStatus[] | undefined;
  for (let index = 0; index < rules.length; index++) {
    const rule = rules[index] as Rule;
    let met = false;
    try {
      met = !!(rule.test(text) as unknown);
    } catch (error) {
      report(error, onError);
    }
    if (met !== last.statuses[index]?.met) {
      const label = translate ? wordsOf(rule, 'label', translate, onError) : rule.label;
      (statuses ??= last.statuses.slice())[index] = { id: rule.id, label, met };
    }
  }
  if (!statuses) return last;
  const errors: string[] = [];
  for (let index = 0; index < rules.length; index++) {
    if (statuses[index]?.met) continue;
    const rule = rules[index] as Rule;
    errors.push(translate ? wordsOf(rule, 'message', translate, onError) : rule.message);
  }
  return { statuses, errors };
}
