import { parseValue } from '../../definition/value.ts';
import type { FormState } from '../state.ts';
import { findNode } from '../values/resolve.ts';
import { writeClean } from '../writes.ts';

/** The button that has begun a submission. */
export interface Submitter {
  readonly name: string;
  readonly value: string;
}

/**
 * Gives the field that a button names its value, as a post would. Returns what takes that back.
 * The user has not entered it, so it makes nothing dirty, and no draft keeps it.
 */
export function applySubmitter(
  form: FormState,
  { name, value }: Submitter,
): (() => void) | undefined {
  const node = findNode(form.root, name);
  if (node instanceof RangeError || node.unused || node.kind !== 'leaf') return undefined;
  const { type } = node.definition;
  const before = node.read();
  // A schema that takes any name has not asked for this one.
  if (/object|list|file/.test(type) || (type === 'unknown' && before === undefined))
    return undefined;
  writeClean(form, node, parseValue(value, type));
  return () => writeClean(form, node, before);
}
