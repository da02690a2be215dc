import { own } from './same.ts';

/** The `id` of each row, if they all have one of their own. */
export function idsOf(rows: readonly unknown[]): (string | number)[] | undefined {
  const ids = rows.map((row) => own(row, 'id'));
  const usable = ids.every((id) => (typeof id === 'string' ? id : Number.isFinite(id)));
  return ids.length && usable && new Set(ids).size === ids.length ? (ids as string[]) : undefined;
}
