import type { PathDefinition } from '../../definition/path-definition.ts';
import { differs, isList, isRecord, own } from '../../store/same.ts';
import type { FormNode } from './node.ts';

/** Makes `initial` what a node's field is dirty against. */
export function rebase(node: FormNode, initial: unknown): void {
  if (initial === node.initial) return;
  node.initial = initial;
  node.tree.observer.rebased(node);
}

/** Makes the values at and below `top` their fields' initial ones. */
export function rebaseAll(top: FormNode): void {
  top.walk((node) => rebase(node, node.read()));
}

/** Counts how a node and those below it differ from `initial`. */
export function compare(node: FormNode, initial: unknown): void {
  node.initialHere = initial;
  if (node.rows ?? node.named ?? node.kind === 'object') compareChildren(node, initial);
  recount(node);
}

function compareChildren(node: FormNode, initial: unknown): void {
  if (node.kind !== 'leaf' && initial === node.value) {
    node.each((child) => compare(child, child.read()));
  } else {
    const record = isRecord(initial) ? initial : {};
    if (node.kind === 'object') for (const key of Object.keys(record)) node.child(key);
    node.rows?.forEach((row, index) => compare(row, own(initial, index)));
    node.named?.forEach((child, key) => compare(child, own(record, key)));
  }
}

/** Counts again the value above `node` that an `equals` compares whole, if there is one. */
export function recountAround(node: FormNode): void {
  const { comparedAt } = node.definition;
  if (!comparedAt) return;
  while (node.definition !== comparedAt) node = node.parent as FormNode;
  recount(node);
}

export function recount(node: FormNode): void {
  const dirty = differsItself(node);
  if (dirty === node.dirty) return;
  node.dirty = dirty;
  node.tree.dirtyCount += dirty ? 1 : -1;
}

function differsItself(node: FormNode): boolean {
  const { initialHere: initial, rows, definition } = node;
  if (node.removed || definition.comparedAt) return false;
  const { settings } = definition;
  if (settings.equals ?? settings.unanswered) return definition.differs(node.read(), initial);
  if (node.kind === 'leaf') return differs(node.value, initial);
  if (rows) return rows.length !== (isList(initial) ? initial.length : 0);
  return initial !== undefined && !isRecord(initial);
}

/** The part of `values` that differs from `initial`. A list comes whole. */
export function changesIn(place: PathDefinition, values: unknown, initial: unknown): unknown {
  if (!isRecord(values) || !isRecord(initial) || place.settings.equals) return values;
  return Object.fromEntries(
    Object.keys({ ...values, ...initial }).flatMap((key) => {
      const child = place.child(key);
      const now = own(values, key);
      const before = own(initial, key);
      return child.differs(now, before) ? [[key, changesIn(child, now, before)]] : [];
    }),
  );
}
