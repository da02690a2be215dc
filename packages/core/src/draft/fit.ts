import type { PathOutline } from '../definition/outline.ts';
import { own } from '../store/same.ts';
import { decode, filterEdit, isFields, isRows, type Edit, type Key } from './edit.ts';

/** The place at `path`, unless the schema has none or it is deeper than the form allows. */
function placeAt(root: PathOutline, path: readonly Key[]): PathOutline | undefined {
  try {
    return path.reduce<PathOutline | undefined>((place, key) => place?.find(`${key}`), root);
  } catch {
    return undefined;
  }
}

/** Splits off the edits that the form has no place for. A value that is only invalid fits. */
export function fitEdits(
  root: PathOutline,
  edits: Edit | undefined,
): { readonly edits: Edit | undefined; readonly misfits: readonly string[] } {
  const misfits: string[] = [];
  const fitting = filterEdit(edits, (path, edit) => {
    const place = placeAt(root, path);
    const ok = !!place && fits(place, edit);
    if (!ok) misfits.push(path.join('.'));
    return ok;
  });
  return { edits: fitting, misfits };
}

/** Whether the field keeps text that its control could not read as a value. */
export function isParsed({ type }: PathOutline): boolean {
  return /number|bigint|date|boolean/.test(type);
}

function fits(place: PathOutline, edit: Edit): boolean {
  const { type, choices, nullable } = place;
  const open = type === 'unknown' || type === 'mixed';
  if (isFields(edit)) return open || type === 'object';
  if (isRows(edit)) return open || type === 'list';
  if (!place.pattern) return false;

  const value = decode(edit);
  if (value === undefined) return true;
  if (value === null) return nullable || !/text|list|object/.test(type);
  if (typeof value === 'string' && value.length > place.maxSize) return false;
  if (own(edit, 'unparsed') !== undefined && isParsed(place)) return true;
  const given = value instanceof Date ? 'date' : typeof value === 'string' ? 'text' : typeof value;
  // An unticked box or an empty select is not among the choices, but is what a control holds.
  const blank = value === '' || value === false;
  return (open || given === type) && (blank || (choices?.includes(value) ?? true));
}
