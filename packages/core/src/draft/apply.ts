import { idsOf } from '../store/row-ids.ts';
import { differs, isList, isRecord, NONE, own, same } from '../store/same.ts';
import { baseLength, decode, isFields, isRows, type Edit, type RowsEdit } from './edit.ts';
import { matchRows } from './rows.ts';

/** `base` with `edit` made to it. It need not be the base that the edit was taken from. */
export function applyEdit(edit: Edit | undefined, base: unknown): unknown {
  if (edit === undefined) return base;
  if (isRows(edit)) return applyRows(edit, isList(base) ? base : NONE);
  if (!isFields(edit)) return decode(edit);
  const changed = Object.entries(edit.fields).map(
    ([key, inner]) => [key, applyEdit(inner, own(base, key))] as const,
  );
  return { ...(isRecord(base) && base), ...Object.fromEntries(changed) };
}

function applyRows(list: RowsEdit, base: readonly unknown[]): unknown[] {
  const ids = idsOf(base);
  const byId = new Map(ids?.map((id, index) => [id, index]));
  /** Where each row that the user started from is now. */
  const places =
    ids && typeof list.base === 'object'
      ? list.base.map((id) => byId.get(id))
      : base.slice(0, baseLength(list)).map((_, index) => index);

  const added: unknown[] = [];
  const rows = list.rows.flatMap(({ from, edit }) => {
    const place = from === undefined ? undefined : places[from];
    if (place !== undefined) return [applyEdit(edit, base[place])];
    // The row has gone from the initial values. What the user typed into it is still theirs.
    if (from !== undefined && edit === undefined) return [];
    added.push(applyEdit(edit, undefined));
    return added.slice(-1);
  });
  const seen = new Set(places);
  const unseen = base.filter((_, index) => !seen.has(index));
  return [...rows, ...withoutRepeats(unseen, added)];
}

/** Both sets of changes to `base`. Where they meet, `typed` wins. */
export function mergeValues(base: unknown, typed: unknown, restored: unknown): unknown {
  if (same(restored, base)) return typed;
  if (isRecord(typed) && isRecord(restored)) {
    return Object.fromEntries(
      Object.keys({ ...typed, ...restored }).map((key) => [
        key,
        mergeValues(own(base, key), own(typed, key), own(restored, key)),
      ]),
    );
  }
  if (!differs(typed, base)) return restored;
  const lists = isList(typed) && isList(restored);
  return lists ? mergeRows(isList(base) ? base : NONE, typed, restored) : typed;
}

function mergeRows(
  base: readonly unknown[],
  typed: readonly unknown[],
  restored: readonly unknown[],
): unknown[] {
  const typedFrom = matchRows(typed, base);
  const typedAt = new Map(typedFrom.map((from, index) => [from, index]));
  const restoredFrom = matchRows(restored, base);
  const rows = restored.flatMap((row, index) => {
    const from = restoredFrom[index];
    if (from === undefined) return [row];
    const at = typedAt.get(from);
    return at === undefined ? [] : [mergeValues(base[from], typed[at], row)];
  });
  const placed = new Set(restoredFrom);
  const others = typed.filter((row, index) => {
    const from = typedFrom[index];
    return from === undefined || (!placed.has(from) && differs(row, base[from]));
  });
  return [...rows, ...withoutRepeats(others, rows)];
}

/** A row that both sides have added is one row. */
function withoutRepeats(rows: readonly unknown[], present: readonly unknown[]): unknown[] {
  return rows.filter((row) => !present.some((other) => same(row, other)));
}
