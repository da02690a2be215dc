import { readText } from '../../definition/read-text.ts';
import { same } from '../../store/same.ts';
import type { FormState } from '../state.ts';
import type { FormNode } from '../values/node.ts';
import { findNode } from '../values/resolve.ts';
import { writeClean } from '../writes.ts';

/** The button that has begun a submission. */
export interface Submitter {
  readonly name: string;
  readonly value: string;
}

/** The value that a button has given a field, until the next submission. */
export interface ButtonValue {
  readonly node: FormNode;
  /** Gives the field back what it held, unless it has been edited since. */
  remove(): void;
}

/**
 * Gives the field that a button names its value, as a post would. The user has not entered it, so
 * it makes nothing dirty, and no draft keeps it.
 */
export function applySubmitter(
  form: FormState,
  { name, value }: Submitter,
): ButtonValue | undefined {
  const node = findNode(form.root, name);
  if (node instanceof RangeError || node.unused || node.kind !== 'leaf') return undefined;
  const { type } = node.definition;
  const before = node.read();
  // A schema that takes any name has not asked for this one.
  if (/object|list|file/.test(type) || (type === 'unknown' && before === undefined))
    return undefined;
  const given = readText(node.shape, node.definition.asTyped(value));
  writeClean(form, node, given);
  return {
    node,
    remove() {
      if (same(node.read(), given)) writeClean(form, node, before);
    },
  };
}
