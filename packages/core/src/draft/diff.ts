import type { PathOutline } from '../definition/outline.ts';
import { idsOf } from '../store/row-ids.ts';
import { isList, isRecord, NONE, own, same } from '../store/same.ts';
import { encode, fieldsEdit, rowsEdit, type Edit, type Row } from './edit.ts';
import { isParsed } from './fit.ts';
import { matchRows } from './rows.ts';

/**
 * What turns `initial` into `values`. What the user left alone is not in it, even in a row that
 * has moved, so it is never stored and never comes back stale.
 *
 * @param skipped - Hears of each value that cannot be stored, files aside.
 */
export function diffValues(
  root: PathOutline,
  values: unknown,
  initial: unknown,
  skipped: (pattern: string) => void,
): Edit | undefined {
  /** @param whole - Nothing would fill in a blank here, or a default would, so it counts too. */
  function diff(
    place: PathOutline,
    value: unknown,
    base: unknown,
    whole: boolean,
  ): Edit | undefined {
    if (place.secret || place.derived || !(whole || place.differs(value, base))) return undefined;
    if (isList(value)) return diffRows(place, value, base);
    if (isRecord(value)) return diffFields(place, value, base, whole);
    // Told apart from the text of a field that has since become a number, which does not fit.
    if (typeof value === 'string' && isParsed(place)) return { unparsed: value };
    const edit = encode(value);
    if (edit === undefined && !isFile(value)) skipped(place.pattern);
    return edit;
  }

  function diffFields(
    place: PathOutline,
    value: object,
    base: unknown,
    whole: boolean,
  ): Edit | undefined {
    const fresh = !isRecord(base);
    const keys = fresh ? place.keys : Object.keys(base);
    const edit = fieldsEdit([...Object.keys(value), ...keys], (key) => {
      const child = place.find(key);
      if (!child) return undefined;
      const inner = own(value, key);
      const unfilled = (whole || child.type === 'unknown') && inner !== undefined;
      // As in another alternative of a variant, where a default would fill what has been cleared.
      const isNewKey = inner !== undefined && own(base, key) === undefined;
      const counts = fresh ? unfilled || child.hasDefault : isNewKey && child.hasDefault;
      return diff(child, inner, fresh ? undefined : own(base, key), counts);
    });
    return edit ?? (fresh ? { fields: {} } : undefined);
  }

  function diffRows(
    place: PathOutline,
    value: readonly unknown[],
    given: unknown,
  ): Edit | undefined {
    const base = isList(given) ? given : NONE;
    const { choices, secret } = place.find('0') ?? {};
    const tuple = place.keys.length > 0;
    if (secret && !tuple) return undefined;
    // Ticked choices are one answer, and make no sense as changes to another.
    if (choices && !tuple) return { rows: value.map((row) => ({ edit: encode(row) })) };
    const origins = tuple
      ? value.map((_, index) => (index < base.length ? index : undefined))
      : matchRows(value, base);
    const rows = value.flatMap((row, index): Row[] => {
      const from = origins[index];
      const before = from === undefined ? undefined : base[from];
      const child = place.find(String(index));
      const edit = child && diff(child, row, before, from === undefined);
      const unstorable = edit === undefined && !tuple && !isList(row) && !isRecord(row);
      return unstorable && !same(row, before) ? [] : [{ from, edit }];
    });
    const list = { base: idsOf(base) ?? base.length, rows };
    return isList(given) ? rowsEdit(list) : list;
  }

  return diff(root, values, initial, false);
}

function isFile(value: unknown): boolean {
  return /File|Blob/.test(Object.prototype.toString.call(value));
}
