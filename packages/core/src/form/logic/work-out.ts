import type { PathDefinition } from '../../definition/path-definition.ts';
import { RULE_NAMES } from '../../definition/rules.ts';
import type { ErrorHandler } from '../../store/report.ts';
import { assign } from '../values/assign.ts';
import { ValueTree } from '../values/node.ts';
import { Logic } from './logic.ts';

export const ignore = (): void => undefined;

/** Applies a definition's rules once, to completed values that are in no form. */
export function workOut(root: PathDefinition, values: unknown, onError: ErrorHandler): ValueTree {
  const names = RULE_NAMES.filter((name) => name !== 'warn');
  const logic = new Logic({ derived: ignore, ruled: ignore }, onError);
  const tree = new ValueTree(root, {
    created: (node) => logic.created(node, names),
    changed: (node, previous) => logic.changed(node, previous),
    removed: (node) => logic.removed(node),
    rebased: ignore,
    reordered: ignore,
  });
  assign(tree.root, values);
  logic.update();
  return tree;
}
