import { parseValue } from '../../definition/value.ts';
import { isList, isRecord } from '../../store/same.ts';
import type { FormState } from '../state.ts';
import { rebase } from '../values/dirty.ts';
import type { FormNode } from '../values/node.ts';
import { findNode } from '../values/resolve.ts';
import { store } from '../values/store.ts';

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

function writeClean(form: FormState, node: FormNode, value: unknown): void {
  if (node.removed) return;
  const wasClean = !node.dirty;
  const top = store(node, value, false);
  if (wasClean) {
    rebase(node, value);
    node.initialHere = value;
    for (let child = node; child.parent; child = child.parent) {
      const { parent, key } = child;
      rebase(parent, withKey(parent.initial, key, child.initial));
      parent.initialHere = withKey(parent.initialHere, key, child.initialHere);
    }
  }
  form.stored(top);
}

function withKey(container: unknown, key: string | number, value: unknown): unknown {
  if (isList(container)) return container.map((row, index) => (index === key ? value : row));
  return isRecord(container) ? { ...container, [key]: value } : container;
}
