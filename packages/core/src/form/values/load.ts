import { complete } from '../../definition/complete.ts';
import { choose } from '../../schema/shape.ts';
import { idsOf } from '../../store/row-ids.ts';
import { isList, isRecord, own } from '../../store/same.ts';
import { assign, createRow, setRows } from './assign.ts';
import { rebase, rebaseAll } from './dirty.ts';
import type { FormNode } from './node.ts';

/** Makes `values` the initial ones, and the current ones wherever the user has changed nothing. */
export function load(root: FormNode, values: unknown): void {
  merge(root, root.initialHere, values);
  root.initialHere = values;
}

/** @param before - What the node held before the user's edits. */
function merge(node: FormNode, before: unknown, loaded: unknown): void {
  const { rows, definition } = node;
  const edited = definition.differs(node.read(), before);
  if (edited && definition.settings.equals) {
    rebase(node, loaded);
    return;
  }
  if (node.kind === 'object' && isRecord(loaded) && (edited || !definition.shape.options)) {
    mergeByKey(node, before, loaded);
  } else if (rows && isList(loaded) && isList(before) && followsIds(node, before, loaded)) {
    mergeById(node, rows, before, loaded);
  } else if (!edited) {
    // Emptied in an alternative that the user chose, where the default would fill it again.
    const isCleared =
      before === undefined && loaded === undefined && node.shape.preset !== undefined;
    if (!isCleared) assign(node, loaded);
    rebaseAll(node);
  } else if (rows && isList(loaded) && isList(before) && inPlace(rows, before, loaded.length)) {
    const next = loaded.map((_, index) => rows[index] ?? createRow(node, index));
    setRows(node, next);
    next.forEach((row, index) => merge(row, before[index], loaded[index]));
  }
  rebase(node, loaded);
}

function mergeByKey(node: FormNode, before: unknown, loaded: Record<string, unknown>): void {
  const { definition } = node;
  const { shape } = definition;
  const [mine, old, theirs] = [node.read(), before, loaded].map((value) =>
    choose(shape, (key) => own(value, key)),
  );
  // A strict alternative has no room for what the user has entered in another.
  if (mine === old && mine !== theirs && theirs?.strict) return;
  for (const key of Object.keys(loaded)) node.child(key);
  node.each((child) => merge(child, own(before, child.key), own(loaded, child.key)));
  // The keys have come from two alternatives, and must fit the one that is chosen now.
  if (mine !== theirs) assign(node, complete(definition, node.read(), shape, true));
}

const idOf = (row: unknown): unknown => own(row, 'id');
const byId = (rows: readonly unknown[]): Map<unknown, unknown> =>
  new Map(rows.map((row) => [idOf(row), row]));

/** In a list that began empty, the rows that the user has added tell whether there are ids. */
function followsIds(
  list: FormNode,
  before: readonly unknown[],
  loaded: readonly unknown[],
): boolean {
  const known = before.length ? before : (list.read() as unknown[]);
  return !!idsOf(known) && (!loaded.length || !!idsOf(loaded));
}

/**
 * Each row follows its id. What the user has added, removed or edited stays so. The order is the
 * loaded one, unless the user has moved or inserted rows.
 */
function mergeById(
  list: FormNode,
  rows: readonly FormNode[],
  before: readonly unknown[],
  loaded: readonly unknown[],
): void {
  const old = byId(before);
  const fresh = byId(loaded);
  const present = new Map<unknown, FormNode>();
  for (const row of rows) if (!present.has(idOf(row.read()))) present.set(idOf(row.read()), row);

  // A row whose id the user has edited, or has given twice, counts as one of their own.
  const idAt = new Map([...present].map(([id, row]) => [row, id]));
  const kept = rows.filter((row) => {
    const id = idAt.get(row);
    return !old.has(id) || fresh.has(id) || row.definition.differs(row.read(), old.get(id));
  });
  const arrived = [...fresh.keys()].filter((id) => !old.has(id) && !present.has(id));
  for (const id of arrived) present.set(id, createRow(list, 0));

  const untouchedOrder = [...old.keys()].filter((id) => present.has(id));
  const rearranged = untouchedOrder.some((id, index) => present.get(id) !== rows[index]);
  const inLoadedOrder = [...fresh.keys()].flatMap((id) => present.get(id) ?? []);
  const next = new Set(rearranged ? [...kept, ...inLoadedOrder] : [...inLoadedOrder, ...kept]);
  if (next.size !== rows.length || [...next].some((row, index) => row !== rows[index])) {
    setRows(list, [...next]);
  }
  for (const [id, value] of fresh) {
    const row = present.get(id);
    if (row) merge(row, old.get(id), value);
  }
}

/** Rows can be matched by position if the user moved none, and no edited one would be dropped. */
function inPlace(rows: readonly FormNode[], before: readonly unknown[], length: number): boolean {
  return (
    rows.length === before.length &&
    rows.every((row, index) => {
      const differs = (value: unknown): boolean => row.definition.differs(value, before[index]);
      return !differs(row.initial) && (index < length || !differs(row.read()));
    })
  );
}
