import type { PathDefinition } from '../definition/path-definition.ts';
import { ruleError } from '../form/logic/logic.ts';
import { workOut } from '../form/logic/work-out.ts';
import type { FormNode } from '../form/values/node.ts';
import type { Key } from '../schema/issues.ts';
import type { ErrorHandler } from '../store/report.ts';
import type { Message } from '../text/message.ts';

/** What the rules of a definition make of a post. */
export interface RuledPost {
  /** The values, with the derived ones worked out afresh. */
  readonly values: unknown;
  /** The paths that are hidden or disabled by a rule of their own. */
  readonly inactive: readonly (readonly Key[])[];
  /** The errors of `required` rules, and of rules that threw, by path. */
  readonly errors: ReadonlyMap<string, Message>;
  isInactive(path: string): boolean;
  /** Whether it is all the same what was posted at a path. */
  ignoresPost(path: string): boolean;
}

/** Applies the rules with the very code that a form uses, so that the two cannot disagree. */
export function applyRules(
  root: PathDefinition,
  posted: unknown,
  onError: ErrorHandler,
): RuledPost {
  const tree = workOut(root, posted, onError);
  const errors = new Map<string, Message>();
  tree.root.walk((node) => {
    const error = ruleError(node);
    if (error) errors.set(node.path, error);
  });
  const nearest = (path: string): FormNode =>
    path.split('.').reduce((node, key) => node.find(key) ?? node, tree.root);
  return {
    values: tree.root.read(),
    inactive: Array.from(tree.inactive, (node) => node.keysBelow()),
    errors,
    isInactive: (path) => nearest(path).inactive,
    ignoresPost: (path) => nearest(path).inactive || nearest(path).definition.derived,
  };
}
