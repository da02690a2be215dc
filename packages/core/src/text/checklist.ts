import { expectThat } from '../store/options.ts';
import { report, type ErrorHandler } from '../store/report.ts';
import { isList, NONE } from '../store/same.ts';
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

/** Tests `text` against each rule. Returns `last` itself if no rule changed its answer. */
export function runRules(
  rules: readonly Rule[],
  text: string,
  last: Checklist,
  onError: ErrorHandler,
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
      (statuses ??= last.statuses.slice())[index] = { id: rule.id, label: rule.label, met };
    }
  }
  if (!statuses) return last;
  const errors: string[] = [];
  for (let index = 0; index < rules.length; index++) {
    if (!statuses[index]?.met) errors.push((rules[index] as Rule).message);
  }
  return { statuses, errors };
}
