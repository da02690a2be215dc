import type { Slot } from '../form/schema/slot.ts';
import { childSlot } from '../form/tree/resolve.ts';
import { own } from '../store/same.ts';
import { decode, filterEdit, isFields, isRows, type Edit, type Key } from './edit.ts';

/** The slot at `path`, unless the schema has none or it is deeper than the form allows. */
function slotAt(root: Slot, path: readonly Key[]): Slot | undefined {
  try {
    return path.reduce<Slot | undefined>((slot, key) => slot && childSlot(slot, `${key}`), root);
  } catch {
    return undefined;
  }
}

/** Splits off the edits that the form has no place for. A value that is only invalid fits. */
export function fitEdits(
  root: Slot,
  edits: Edit | undefined,
): { readonly edits: Edit | undefined; readonly misfits: readonly string[] } {
  const misfits: string[] = [];
  const fitting = filterEdit(edits, (path, edit) => {
    const slot = slotAt(root, path);

    const ok = !!slot && fits(slot, edit);
    if (!ok) misfits.push(path.join('.'));
    return ok;
  });
  return { edits: fitting, misfits };
}

/** Whether the field keeps text that its control could not read as a value. */
export function isParsed({ type }: Slot): boolean {
  return /number|bigint|date|boolean/.test(type);
}

function fits(slot: Slot, edit: Edit): boolean {
  const { type, shape, parent } = slot;
  const open = type === 'unknown' || type === 'mixed';
  if (isFields(edit)) return open || type === 'object';
  if (isRows(edit)) return open || type === 'list';
  if (!parent) return false;

  const value = decode(edit);
  if (value === undefined) return true;
  if (value === null) return !!shape.nullable || !/text|list|object/.test(type);
  if (typeof value === 'string' && value.length > slot.text.open.maxSize) return false;
  if (own(edit, 'unparsed') !== undefined && isParsed(slot)) return true;
  const given = value instanceof Date ? 'date' : typeof value === 'string' ? 'text' : typeof value;
  // An unticked box or an empty select is not among the choices, but is what a control holds.
  const blank = value === '' || value === false;
  return (open || given === type) && (blank || (shape.choices?.includes(value) ?? true));
}
