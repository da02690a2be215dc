import type { Rule } from '../text/rule.ts';
import { createRule, type RuleOptions } from './create.ts';

/** The length of the longest stretch of code points in which each `follows` the one before. */
function longestRun(text: string, follows: (last: number, next: number) => boolean): number {
  let longest = 0;
  for (let index = 0, run = 0, last = NaN; index < text.length; index += last > 0xffff ? 2 : 1) {
    const next = text.codePointAt(index) ?? 0;
    run = follows(last, next) ? run + 1 : 1;
    if (run > longest) longest = run;
    last = next;
  }
  return longest;
}

const alphanumeric = (point: number): boolean =>
  (point >= 0x30 && point <= 0x39) ||
  (point >= 0x41 && point <= 0x5a) ||
  (point >= 0x61 && point <= 0x7a);

const repeats = (last: number, next: number): boolean => next === last;
const rises = (last: number, next: number): boolean =>
  next === last + 1 && alphanumeric(last) && alphanumeric(next);
const falls = (last: number, next: number): boolean => rises(next, last);

function runRule(
  name: 'maxRepeating' | 'maxSequential',
  count: number,
  what: string,
  test: Rule['test'],
  options?: RuleOptions,
): Rule {
  const words = { label: `No ${count + 1} ${what}`, message: `Use no ${count + 1} ${what}.` };
  return createRule({ name, params: { count }, ...words }, test, options);
}

export function maxRepeating(count: number, options?: RuleOptions): Rule {
  const test = (text: string): boolean => longestRun(text, repeats) <= count;
  return runRule('maxRepeating', count, 'identical characters in a row', test, options);
}

export function maxSequential(count: number, options?: RuleOptions): Rule {
  const test = (text: string): boolean =>
    longestRun(text, rises) <= count && longestRun(text, falls) <= count;
  return runRule('maxSequential', count, 'letters or digits in sequence', test, options);
}
