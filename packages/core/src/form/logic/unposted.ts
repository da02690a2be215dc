import { blank, complete, completeForm } from '../../definition/complete.ts';
import type { DefinitionReading } from '../../definition/define-form.ts';
import { isBlank, own, same } from '../../store/same.ts';
import { assign } from '../values/assign.ts';
import { ignore, workOut } from './work-out.ts';

/** A post's values, with those of `initial` for the hidden and disabled fields that it lacks. */
export function withUnposted(
  { root, hasRules }: DefinitionReading,
  posted: unknown,
  initial: unknown,
): unknown {
  if (!hasRules) return posted;
  const saved = completeForm(root, initial);
  const tree = workOut(root, completeForm(root, posted), ignore);
  for (const node of [...tree.inactive]) {
    // Rows may have moved, so an index does not tell which initial row is this one's.
    if (node.unused || node.inRow) continue;
    const value = node.read();
    const isLacking = isBlank(value) || same(value, complete(node.definition, blank(node.shape)));
    if (isLacking) assign(node, node.keysBelow().reduce(own, saved));
  }
  return tree.root.read();
}
