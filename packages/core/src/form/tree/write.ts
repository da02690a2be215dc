import { differs, isBlank, isList, isRecord, own, same } from '../../store/same.ts';
import { blank, complete, overlay } from '../schema/complete.ts';
import type { FormNode } from './node.ts';
import { revalidate } from './validation.ts';
import { assign, compare, createRow, setRows } from './values.ts';

const MANY = 16;

/** Stores one value and validates what depends on it. */
export function store(node: FormNode, given: unknown, byUser: boolean): void {
  // A text field has seen to its own limits.
  let value =
    typeof given === 'string' && node.slot.type === 'text' ? given : complete(node.slot, given);
  if (byUser && (value === '' || value === undefined)) value = emptied(node, value);

  let top = node;
  node.implied = false;
  // A parent that is not there, or whose alternative this value picks, gets its blanks filled in.
  for (let { parent } = top; parent; { parent } = top) {
    const picks = top === node && parent.slot.shape.discriminator && node.slot.shape.choices;
    if (parent.kind === 'leaf' ? (value ?? '') === '' : !picks) break;
    parent.implied ||= parent.kind === 'leaf';
    const around = parent.read() ?? blank(parent.slot.shape);
    value = complete(parent.slot, { ...(isRecord(around) && around), [top.key]: value });
    top = parent;
  }
  if (top.parent?.kind === 'leaf') value = undefined;
  assign(top, value);

  if (byUser && isBlank(given)) {
    for (let { parent } = node; parent; { parent } = parent) {
      if (!parent.implied || !isUntouched(parent)) break;
      parent.implied = false;
      assign((top = parent), emptied(parent, undefined));
    }
  }
  stored(top);
}

/** Whether an object holds only blanks, or only what it was made with. */
function isUntouched(node: FormNode): boolean {
  return isBlank(node.read()) || same(node.read(), complete(node.slot, {}));
}

/** An optional control that the user has emptied has no value, as `parseForm` would read it. */
function emptied({ slot: { shape }, initial }: FormNode, value: unknown): unknown {
  if (value === initial || shape.preset !== undefined) return value;
  if (shape.nullable && (initial === null || !shape.optional)) return null;
  return shape.optional ? undefined : value;
}

function stored(node: FormNode): void {
  compare(node, node.saved);
  revalidate(node);
  // Whether a field is in use can change while its value does not.
  if (node.named) node.walk((inner) => inner.field && inner.enqueue());
}

/** Stores the parts of the values that `partial` names. If one is refused, none is stored. */
export function storePartial(root: FormNode, partial: unknown): void {
  const writes: [FormNode, unknown][] = [];
  const plan = (node: FormNode, value: unknown): void => {
    const { slot } = node;
    if (node.kind === 'object' && isRecord(value) && !slot.shape.options) {
      for (const key of Object.keys(value)) {
        if (key !== '__proto__') plan(node.child(key), value[key]);
      }
      return;
    }
    const next = complete(
      slot,
      value === undefined ? blank(slot.shape) : overlay(node.read(), value),
    );
    if (!same(next, node.read())) writes.push([node, next]);
  };
  plan(root, partial);
  for (const [node, value] of writes) {
    node.implied = false;
    assign(node, value);
  }
  // One by one, each write would run the checks above it again.
  if (writes.length > MANY) stored(root);
  else for (const [node] of writes) stored(node);
}

/** Makes `values` the initial ones, and the current ones wherever the user has changed nothing. */
export function storeInitial(root: FormNode, values: unknown): void {
  const merge = (node: FormNode, value: unknown): void => {
    const { rows, saved } = node;
    if (!differs(node.read(), saved)) {
      assign(node, value);
      node.rebaseAll();
      return;
    }
    node.rebase(value);
    if (node.kind === 'object' && isRecord(value)) {
      for (const key of Object.keys(value)) node.child(key);
      node.each((child) => merge(child, own(value, child.key)));
    } else if (rows && isList(value) && isList(saved) && inPlace(rows, saved, value.length)) {
      const next = value.map((_, index) => rows[index] ?? createRow(node, index));
      setRows(node, next);
      next.forEach((row, index) => merge(row, value[index]));
    }
  };
  merge(root, values);
  root.saved = values;
  root.tree.revision++;
  stored(root);
}

/** Rows can be matched by position if the user moved none, and no edited one would be dropped. */
function inPlace(rows: readonly FormNode[], saved: readonly unknown[], length: number): boolean {
  return (
    rows.length === saved.length &&
    rows.every(
      (row, index) =>
        same(row.initial, saved[index]) && (index < length || !differs(row.read(), row.saved)),
    )
  );
}
