import { own, same } from '../store/same.ts';

/** A name, or the index of a row. */
export type Key = string | number;

/** What the user did to one value. This is also how it is stored. */
export type Edit = ValueEdit | FieldsEdit | RowsEdit;

/** A new value. What JSON cannot hold is tagged. */
export type ValueEdit =
  | string
  | number
  | boolean
  | null
  | { readonly cleared: true }
  | { readonly date: string | null }
  | { readonly bigint: string }
  | { readonly number: string }
  | { readonly unparsed: string };

/** The edits inside an object. */
export interface FieldsEdit {
  readonly fields: Readonly<Record<string, Edit>>;
}

/** The rows of a list as they are now. */
export interface RowsEdit {
  /**
   * How many rows the list started with, or their ids if they all have one. Without it, `rows`
   * replaces whatever the list starts with.
   */
  readonly base?: number | readonly Key[] | undefined;
  readonly rows: readonly Row[];
}

export interface Row {
  /** The index of the initial row that this one was. A new row has none. */
  readonly from?: number | undefined;
  readonly edit?: Edit | undefined;
}

export function isFields(edit: Edit | undefined): edit is FieldsEdit {
  return own(edit, 'fields') !== undefined;
}

export function isRows(edit: Edit | undefined): edit is RowsEdit {
  return own(edit, 'rows') !== undefined;
}

/** Whether `edit` only creates an object, and leaves its fields blank. */
export function isBare(edit: Edit | undefined): boolean {
  return isFields(edit) && !Object.keys(edit.fields).length;
}

export function baseLength({ base }: RowsEdit): number | undefined {
  return typeof base === 'object' ? base.length : base;
}

/** The edit that sets `value`, or undefined if such a value cannot be stored. */
export function encode(value: unknown): ValueEdit | undefined {
  if (value === undefined) return { cleared: true };
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return value;
  if (typeof value === 'bigint') return { bigint: String(value) };
  if (typeof value === 'number') return Number.isFinite(value) ? value : { number: String(value) };
  return value instanceof Date ? { date: value.toJSON() } : undefined;
}

export function decode(edit: ValueEdit): unknown {
  if (typeof edit !== 'object' || !edit) return edit;
  if ('date' in edit) return new Date(edit.date ?? NaN);
  if ('unparsed' in edit) return edit.unparsed;
  if ('bigint' in edit) return BigInt(edit.bigint);
  return 'number' in edit ? Number(edit.number) : undefined;
}

/** The edit of an object with these keys, or undefined if none of them has one. */
export function fieldsEdit(
  keys: Iterable<string>,
  editAt: (key: string) => Edit | undefined,
): FieldsEdit | undefined {
  const entries = [...new Set(keys)].flatMap((key) => {
    const edit = editAt(key);
    return edit === undefined ? [] : [[key, edit] as const];
  });
  return entries.length ? { fields: Object.fromEntries(entries) } : undefined;
}

/** `list`, or undefined if it leaves every row as and where it was. */
export function rowsEdit(list: RowsEdit): RowsEdit | undefined {
  const untouched =
    list.rows.length === baseLength(list) &&
    list.rows.every(({ from, edit }, index) => from === index && edit === undefined);
  return untouched ? undefined : list;
}

/**
 * `edit` without the parts that `keep` turns down. It is asked about a container first.
 *
 * @param keepIds - Whether the list at a path may name its rows by their ids.
 */
export function filterEdit(
  edit: Edit | undefined,
  keep: (path: readonly Key[], edit: Edit) => boolean,
  keepIds: (path: readonly Key[]) => boolean = () => true,
  path: readonly Key[] = [],
): Edit | undefined {
  if (edit === undefined || !keep(path, edit)) return undefined;
  const below = (key: Key, inner: Edit | undefined): Edit | undefined =>
    filterEdit(inner, keep, keepIds, [...path, key]);
  // A container that is stored empty is there to be created.
  if (isFields(edit)) {
    const keys = Object.keys(edit.fields);
    return keys.length ? fieldsEdit(keys, (key) => below(key, edit.fields[key])) : edit;
  }
  if (!isRows(edit)) return edit;
  const base = keepIds(path) ? edit.base : baseLength(edit);
  const rows = edit.rows.map((row, index) => ({ from: row.from, edit: below(index, row.edit) }));
  return rows.length ? rowsEdit({ base, rows }) : { base, rows };
}

/**
 * Joins two sets of edits that both went on from `known`, field by field. A list counts as one
 * field. Where both have changed, `mine` wins and `lost` has what `theirs` said.
 */
export function joinEdits(
  known: Edit | undefined,
  mine: Edit | undefined,
  theirs: Edit | undefined,
): { readonly joined: Edit | undefined; readonly lost?: Edit | undefined } {
  if (theirs === undefined || same(theirs, known) || same(theirs, mine)) return { joined: mine };
  if (!isFields(theirs) || !(mine === undefined || isFields(mine))) {
    const yields = mine === undefined || same(mine, known);
    return yields ? { joined: theirs } : { joined: mine, lost: theirs };
  }
  const at = (edit: Edit | undefined, key: string): Edit | undefined =>
    own(own(edit, 'fields'), key) as Edit | undefined;
  const parts = new Map(
    Object.keys({ ...mine?.fields, ...theirs.fields }).map((key) => [
      key,
      joinEdits(at(known, key), at(mine, key), at(theirs, key)),
    ]),
  );
  return {
    joined:
      fieldsEdit(parts.keys(), (key) => parts.get(key)?.joined) ?? [mine, theirs].find(isBare),
    lost: fieldsEdit(parts.keys(), (key) => parts.get(key)?.lost),
  };
}
