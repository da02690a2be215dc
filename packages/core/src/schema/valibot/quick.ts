import { NONE } from '../../store/same.ts';
import type { Issue } from '../issues.ts';
import { isPlain } from './plain.ts';
import type { Part } from './part.ts';

type Issues = readonly Issue[];

/** The issues that a schema has with a text, or null if only the schema itself can say. */
export type QuickSchema = (text: string) => Issues | null;

/** What one step asks of a text. All have one form, so that one loop tests them with no calls. */
interface Demand {
  readonly least: number;
  readonly most: number;
  readonly pattern: RegExp | undefined;
}

function demandOf({ type, requirement }: Part): Demand | undefined {
  // A `g` or `y` pattern remembers its last match, so it must not be tried twice.
  const pattern =
    requirement instanceof RegExp && !/[gy]/.test(requirement.flags) ? requirement : undefined;
  if (!(pattern ? /^(regex|email)$/ : /^(non_empty|m(in|ax)_length)$/).test(type)) return undefined;
  const least = type === 'min_length' ? (requirement as number) : +(type === 'non_empty');
  return { least, most: type === 'max_length' ? (requirement as number) : Infinity, pattern };
}

/**
 * For each failing step Valibot builds an issue with a default message, which costs several times
 * the test. So a pipe of lengths and patterns on a string is tested here, unless a step that fails
 * has no fixed message. Whenever the same steps fail, the same array comes back.
 */
export function quickSchema(schema: Part): QuickSchema | null {
  const [first, ...rest] = schema.pipe ?? [];
  const steps = rest.filter(({ kind }) => kind !== 'metadata');
  const demands = steps.flatMap((step) => demandOf(step) ?? []);
  const simple = first?.type === 'string' && !first.pipe && demands.length === steps.length;
  // Each step has one bit of a number.
  if (!simple || steps.length > 30 || !isPlain(first) || !isPlain(schema)) return null;

  const issuesOf = (failed: number): Issues | null => {
    // A step has a message as an issue does, and no path.
    const failing = steps.filter((_, bit) => failed & (1 << bit));
    const worded = failing.every(({ message }) => typeof message === 'string');
    return worded ? (failing as Issues) : null;
  };
  const issuesByFailed: (Issues | null | undefined)[] = [NONE];
  return (text) => {
    let failed = 0;
    for (let bit = 0; bit < demands.length; bit++) {
      const { least, most, pattern } = demands[bit] as Demand;
      if (text.length < least || text.length > most || pattern?.test(text) === false) {
        failed |= 1 << bit;
      }
    }
    const known = issuesByFailed[failed];
    return known === undefined ? (issuesByFailed[failed] = issuesOf(failed)) : known;
  };
}
