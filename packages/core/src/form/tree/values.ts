import { differs, isList, isRecord, NONE, own, same } from '../../store/same.ts';
import { FormNode, STALE } from './node.ts';
import { dropUnit } from './validation.ts';

/** Stores a completed value. Rows and their state stay where they are. */
export function assign(node: FormNode, value: unknown): void {
  const kind = isList(value) ? 'list' : isRecord(value) ? 'object' : 'leaf';
  if (kind !== 'leaf' || node.kind !== 'leaf') assignStructure(node, kind, value);
  else if (!same(value, node.value)) touch(node, value);
}

function assignStructure(node: FormNode, kind: FormNode['kind'], value: unknown): void {
  if (kind !== node.kind) {
    if (node.rows) setRows(node, []);
    node.tree.structure++;
    node.kind = kind;
    node.rows = kind === 'list' ? [] : undefined;
    touch(node, kind === 'leaf' ? value : STALE);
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
  // A completed value is the form's own copy, and so can serve as what `read` would put together.
  if (exact && node.value === STALE && !node.slot.shape.options) node.value = record;
}

export function createRow(list: FormNode, index: number): FormNode {
  const row = new FormNode(list.tree, list.slot.child(index), index, list);
  row.id = `row-${list.tree.rowCount++}`;
  return row;
}

/** Makes `rows` the rows of a list, and ends those that are no longer among them. */
export function setRows(list: FormNode, rows: FormNode[]): void {
  const old = list.rows ?? NONE;
  list.rows = rows;
  list.tree.structure++;
  rows.forEach((row, index) => {
    if (row.key === index) return;
    row.key = index;
    row.walk((node) => {
      if (node.field?.moved()) node.enqueue();
    });
  });
  for (const row of old) if (rows[row.key as number] !== row) remove(row);
  // An issue may have named a row before it was there. The real row takes over the path.
  list.named?.forEach((child, key, named) => {
    if (rows[+key] && named.delete(key)) remove(child);
  });
  if (old.some((row, index) => rows[index] !== row)) list.tree.errors.moved(list);
  touch(list, STALE);
}

/** Counts how a node and those below it differ from `saved`. */
export function compare(node: FormNode, saved: unknown): void {
  node.saved = saved;
  recount(node);
  if (node.rows ?? node.named ?? node.kind === 'object') compareChildren(node, saved);
}

function compareChildren(node: FormNode, saved: unknown): void {
  if (node.kind !== 'leaf' && saved === node.value) {
    node.each((child) => compare(child, child.read()));
  } else {
    const record = isRecord(saved) ? saved : {};
    if (node.kind === 'object') for (const key of Object.keys(record)) node.child(key);
    node.rows?.forEach((row, index) => compare(row, own(saved, index)));
    node.named?.forEach((child, key) => compare(child, own(record, key)));
  }
}

/** Counts a node as dirty if it differs in a way that none of its children accounts for. */
export function recount(node: FormNode): void {
  const { saved, rows } = node;
  let dirty: boolean;
  if (node.removed) dirty = false;
  else if (rows) dirty = rows.length !== (isList(saved) ? saved.length : 0);
  else if (node.kind === 'leaf') dirty = differs(node.value, saved);
  else dirty = saved !== undefined && !isRecord(saved);
  node.tree.dirty += +dirty - +node.dirty;
  node.dirty = dirty;
}

/** Sets a node's value, and marks the containers around it as changed. */
function touch(changed: FormNode, value: unknown): void {
  changed.tree.revision++;
  for (let node: FormNode | undefined = changed; node; node = node.parent) {
    if (node !== changed && node.kind === 'leaf') return;
    node.value = node === changed ? value : STALE;
    if (node.serverErrors.length || node.field || node.list) {
      node.serverErrors = NONE;
      node.enqueue();
    }
  }
}

function remove(top: FormNode): void {
  top.walk((node) => {
    dropUnit(node);
    node.removed = true;
    recount(node);
    node.enqueue();
  });
}
