import { isList, isRecord, own } from '../store/same.ts';
import { decode, encode, fieldsEdit, isFields, isRows } from './edit.ts';
import type { Edit, RowsEdit } from './edit.ts';

interface SeenList {
  readonly path: string;
  readonly value: readonly unknown[];
  readonly edit: RowsEdit;
}

/**
 * Edits as the plain values that an application can work on. A row that was not edited is a hole.
 *
 * @param lists - Collects what {@link fromValues} needs to tell the rows apart again.
 */
export function toValues(edit: Edit | undefined, lists: SeenList[] = [], path = ''): unknown {
  if (edit === undefined) return {};
  if (isFields(edit)) {
    return Object.fromEntries(
      Object.entries(edit.fields).map(([key, inner]) => [
        key,
        toValues(inner, lists, `${path}.${key}`),
      ]),
    );
  }
  if (!isRows(edit)) return decode(edit);
  const value = new Array<unknown>(edit.rows.length);
  edit.rows.forEach((row, index) => {
    if (row.edit !== undefined) value[index] = toValues(row.edit, lists, `${path}.${index}`);
  });
  lists.push({ path, value, edit });
  return value;
}

/** Plain values as edits. A list keeps its link to the initial rows, even under a new name. */
export function fromValues(value: unknown, lists: SeenList[], path = ''): Edit | undefined {
  if (isRecord(value)) {
    const keys = Object.keys(value).filter((key) => key !== '__proto__');
    return fieldsEdit(keys, (key) => fromValues(own(value, key), lists, `${path}.${key}`));
  }
  if (!isList(value)) return encode(value);
  const alike = lists.filter((list) => list.value.length === value.length);
  const was =
    alike.find((list) => list.value === value) ??
    alike.find((list) => list.path === path) ??
    (alike.length === 1 ? alike[0] : undefined);
  const rows = Array.from(value, (row, index) => ({
    from: was?.edit.rows[index]?.from,
    edit: index in value ? fromValues(row, lists, `${path}.${index}`) : undefined,
  }));
  return { base: was?.edit.base, rows };
}

/** Runs an application's `migrate` over stored edits. */
export function migrateEdits(
  edits: Edit | undefined,
  migrate: (values: Record<string, unknown>) => unknown,
): Edit | undefined {
  const lists: SeenList[] = [];
  const values = migrate(toValues(edits, lists) as Record<string, unknown>);
  if (isRecord(values) || isList(values)) return fromValues(values, lists);
  throw new TypeError('migrate must return the values, as a plain object and not a promise.');
}
