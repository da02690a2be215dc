import { isList, isRecord, NONE, own, same } from '../../store/same.ts';
import { recount } from './dirty.ts';
import { FormNode, STALE } from './node.ts';

/** Stores a completed value. Rows and their state stay where they are. */
export function assign(node: FormNode, value: unknown): void {
  const kind = typeof value === 'object' ? kindOf(value) : 'leaf';
  if (kind !== 'leaf' || node.kind !== 'leaf') assignStructure(node, kind, value);
  else if (!same(value, node.value)) setValue(node, value);
}

const kindOf = (value: unknown): FormNode['kind'] =>
  isList(value) ? 'list' : isRecord(value) ? 'object' : 'leaf';

function assignStructure(node: FormNode, kind: FormNode['kind'], value: unknown): void {
  if (kind !== node.kind) {
    if (node.rows) setRows(node, []);
    node.tree.structure++;
    node.kind = kind;
    node.rows = kind === 'list' ? [] : undefined;
    setValue(node, kind === 'leaf' ? value : STALE);
  }

  if (isList(value)) {
    const rows = value.map((_, index) => node.rows?.[index] ?? createRow(node, index));
    if (rows.length !== node.rows?.length) setRows(node, rows);
    rows.forEach((row, index) => assign(row, value[index]));
  }
  const record = kind === 'object' ? (value as Record<string, unknown>) : undefined;
  node.named?.forEach((child, key) => {
    if (own(record, key) === undefined) assign(child, undefined);
  });
  if (!record) return;
  let exact = true;
  for (const key of Object.keys(record)) {
    const child = node.child(key);
    const given = record[key];
    assign(child, given);
    exact &&= given !== undefined && given === child.value;
  }
  node.definition.ruledKeys?.forEach((key) => node.child(key));
  // A completed value is the form's own copy, and so can serve as what `read` would put together.
  if (exact && node.value === STALE && !node.definition.shape.options) node.value = record;
}

export function createRow(list: FormNode, index: number): FormNode {
  const row = new FormNode(list.tree, list.definition.child(index), index, list);
  row.id = `row-${list.tree.rowCount++}`;
  return row;
}

/** Makes `rows` the rows of a list, and ends those that are no longer among them. */
export function setRows(list: FormNode, rows: FormNode[]): void {
  const old = list.rows ?? NONE;
  list.rows = rows;
  const moved = rows.filter((row, index) => row.key !== index);
  rows.forEach((row, index) => (row.key = index));
  for (const row of old) if (rows[row.key as number] !== row) remove(row);
  if (old.some((row, index) => rows[index] !== row)) list.tree.observer.reordered(list, moved);
  rowsChanged(list);
}

/** Adds a row at the end, at a cost that does not grow with the list. */
export function pushRow(list: FormNode, row: FormNode): void {
  list.rows?.push(row);
  rowsChanged(list);
}

function rowsChanged(list: FormNode): void {
  list.tree.structure++;
  // An issue may have named a row before it was there. The real row takes over the path.
  list.named?.forEach((child, key, named) => {
    if (list.rows?.[+key] && named.delete(key)) remove(child);
  });
  setValue(list, STALE);
}

/** Sets a node's value, and marks the containers around it as changed. */
export function setValue(node: FormNode, value: unknown): void {
  const previous = node.value;
  node.value = value;
  for (let at = node.parent; at && at.kind !== 'leaf'; at = at.parent) at.value = STALE;
  node.tree.observer.changed(node, previous);
}

function remove(top: FormNode): void {
  const { tree } = top;
  top.walk((node) => {
    node.removed = true;
    recount(node);
    tree.inactive.delete(node);
    tree.madeByTyping.delete(node);
    tree.observer.removed(node);
  });
}
