import { NONE } from '../../store/same.ts';
import { isPlain } from './split.ts';
import type { Dataset, Part } from './valibot.ts';

type Issues = NonNullable<Dataset['issues']>;

/** The issues that a schema has with a text, or undefined if only the schema itself can say. */
export type QuickSchema = (text: string) => Issues | undefined;

type Test = (text: string) => boolean;

function testOf({ type, requirement }: Part): Test | undefined {
  if (type === 'non_empty') return (text) => text !== '';
  if (type === 'min_length') return (text) => text.length >= (requirement as number);
  if (type === 'max_length') return (text) => text.length <= (requirement as number);
  if (!/^(regex|email)$/.test(type) || !(requirement instanceof RegExp)) return undefined;
  // A `g` or `y` pattern remembers its last match, so it must not be tried twice.
  return /[gy]/.test(requirement.flags) ? undefined : (text) => requirement.test(text);
}

/**
 * For each failing step Valibot builds an issue with a default message, which costs several times
 * the test. So a pipe of lengths and patterns on a string is tested here, unless a step that fails
 * has no fixed message. While the same steps fail, the same array comes back.
 */
export function quickSchema(schema: Part): QuickSchema | null {
  const [first, ...rest] = schema.pipe ?? [];
  const steps = rest.filter(({ kind }) => kind !== 'metadata');
  const tests = steps.flatMap((step) => testOf(step) ?? []);
  const simple = first?.type === 'string' && !first.pipe && tests.length === steps.length;
  // Each step has one bit of a number.
  if (!simple || steps.length > 30 || !isPlain(first) || !isPlain(schema)) return null;

  let lastFailed = 0;
  let issues: Issues | undefined = NONE;
  return (text) => {
    let failed = 0;
    for (let bit = 0; bit < tests.length; bit++)
      if (!(tests[bit] as Test)(text)) failed |= 1 << bit;
    if (failed !== lastFailed) {
      lastFailed = failed;
      // A step has a message as an issue does, and no path.
      const failing = steps.filter((_, bit) => failed & (1 << bit));
      const worded = failing.every(({ message }) => typeof message === 'string');
      issues = worded ? (failing as Issues) : undefined;
    }
    return issues;
  };
}
