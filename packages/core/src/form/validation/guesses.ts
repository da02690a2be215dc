import { unreadableAs } from '../../definition/read-text.ts';
import { explain } from '../../parse/explain.ts';
import { keysOf, type Issue } from '../../schema/issues.ts';
import type { Verdict } from '../../schema/validator.ts';
import { translateMessage } from '../../text/message.ts';
import type { FormNode } from '../values/node.ts';
import type { Results } from './results.ts';

/**
 * A text that is no number or date stays text, for the schema to refuse. A schema that coerces
 * would guess instead, as at the day and month of `01/02/2030`. This refuses it as `parseForm` does.
 */
export function refuseGuesses(
  top: FormNode,
  verdict: Verdict,
  { translate, onError }: Results,
): Verdict {
  if (top.kind === 'leaf' && typeof top.value !== 'string') return verdict;
  const guesses: Issue[] = [];
  top.walk((node) => {
    const { value, definition } = node;
    if (typeof value !== 'string' || definition.shape.type === 'text') return;
    const { shape } = definition;
    const type = (shape.coerces ?? shape.hinted) && unreadableAs(shape, value);
    if (!type || node.unused || node.inactive) return;
    const message = translateMessage(explain(value, type), translate, onError);
    guesses.push({ message, path: node.keysBelow(top) });
  });
  if (!guesses.length) return verdict;

  const issues = Array.from(verdict.issues ?? []);
  const refused = new Set(issues.map((issue) => keysOf(issue).join('.')));
  const passed = guesses.filter((issue) => !refused.has(keysOf(issue).join('.')));
  return passed.length ? { issues: [...issues, ...passed] } : verdict;
}
