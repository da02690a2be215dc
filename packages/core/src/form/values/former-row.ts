import { blank, complete } from '../../definition/complete.ts';
import { assign } from './assign.ts';
import { FormNode, ValueTree } from './node.ts';

const ignore = (): void => undefined;

/** A blank row that counts as removed from `list`. It has a tree of its own, so the form never hears of it. */
export function formerRow(list: FormNode, index: number): FormNode {
  const definition = list.definition.child(index);
  const tree = new ValueTree(definition, {
    created: (node) => void (node.removed = true),
    changed: ignore,
    rebased: ignore,
    reordered: ignore,
    removed: ignore,
  });
  const row = new FormNode(tree, definition, index, list);
  assign(row, complete(definition, blank(definition.shape)));
  return row;
}
