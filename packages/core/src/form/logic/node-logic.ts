import type { RuleName } from '../../definition/rules.ts';
import type { FormNode } from '../values/node.ts';
import { Readable, type Rule, type Watcher } from './graph.ts';

/** A node's value as rules read it, with the node's own rules. Most nodes have none of these. */
export class NodeLogic extends Readable {
  readonly rules: Partial<Record<RuleName, Rule>> = {};
  /** What the field's check has read. */
  check: Watcher | undefined;
}

export const logicAt = (node: FormNode): NodeLogic | undefined =>
  node.logic as NodeLogic | undefined;

export function ensureLogic(node: FormNode): NodeLogic {
  const logic = logicAt(node) ?? new NodeLogic();
  node.logic = logic;
  return logic;
}

/** Whether a rule of that name holds at `node` or above it. */
export function holds(node: FormNode | undefined, name: RuleName): boolean {
  return !!node && (!!logicAt(node)?.rules[name]?.result || holds(node.parent, name));
}
