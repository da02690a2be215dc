import { expectThat } from '../../store/options.ts';
import { noField, type Slot } from '../schema/slot.ts';
import type { FormNode } from './node.ts';

export const INDEX = /^(0|[1-9]\d*)$/;

/** The slot of one step of a dotted path, if the schema has it. */
export function childSlot(parent: Slot, key: string): Slot | undefined {
  const isIndex = INDEX.test(key) && parent.type !== 'object';
  if (key === '__proto__' || (parent.type === 'list' && !isIndex)) return undefined;
  const slot = parent.child(isIndex ? +key : key);
  return slot.stray ? undefined : slot;
}

/** The slot of a dotted path, if the schema has it. */
export function findSlot(root: Slot, path: string): Slot | undefined {
  return path
    .split('.')
    .reduce<Slot | undefined>((slot, key) => slot && childSlot(slot, key), root);
}

/** The node at a dotted path. `rowsOf` lets the path be read against an earlier order of rows. */
export function findNode(
  root: FormNode,
  path: string,
  rowsOf = (node: FormNode): readonly FormNode[] | undefined => node.rows,
): FormNode | RangeError {
  expectThat(typeof path === 'string', 'The path', 'a string', path);
  let node = root;
  for (const key of path.includes('.') ? path.split('.') : [path]) {
    const { slot } = node;
    const rows = rowsOf(node) ?? (slot.type === 'list' ? [] : undefined);
    const child = childSlot(slot, key) && (rows ? INDEX.test(key) && rows[+key] : node.child(key));
    if (!child) return noField(path, node.path, rows ? Object.keys(rows) : slot.shape.keys);
    node = child;
  }
  return node;
}

export function nodeAt(root: FormNode, path: string): FormNode {
  const node = findNode(root, path);
  if (node instanceof RangeError) throw node;
  return node;
}
