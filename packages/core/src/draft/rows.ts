import { idsOf } from '../store/row-ids.ts';
import { isRecord, own, same } from '../store/same.ts';

/** How many rows an edited one is compared with, which keeps a long list linear. */
const CANDIDATES = 32;

/**
 * For each of `rows`, the index of the row of `base` that it was, if any. It goes by content,
 * since a program may sort a list by writing it anew.
 */
export function matchRows(
  rows: readonly unknown[],
  base: readonly unknown[],
): (number | undefined)[] {
  const free = new Set(base.keys());
  const claim = (index: number | undefined): number | undefined =>
    index !== undefined && free.delete(index) ? index : undefined;

  const ids = idsOf(base);
  if (ids) {
    const byId = new Map<unknown, number>(ids.map((id, index) => [id, index]));
    return rows.map((row) => claim(byId.get(own(row, 'id'))));
  }

  const inPlace = rows.map((row, index) => (same(row, base[index]) ? claim(index) : undefined));
  const byContent = new Map<string, number[]>();
  for (const index of [...free].reverse()) {
    const content = fingerprint(base[index]);
    if (!byContent.get(content)?.push(index)) byContent.set(content, [index]);
  }
  const closest = (row: unknown, index: number): number | undefined => {
    let best = index;
    let most = free.has(index) ? likeness(row, base[index]) : 0;
    let left = CANDIDATES;
    for (const other of free) {
      if (!left--) break;
      const score = likeness(row, base[other]);
      if (score > most) [best, most] = [other, score];
    }
    return most ? best : undefined;
  };
  return inPlace
    .map((from, index) => from ?? claim(byContent.get(fingerprint(rows[index]))?.pop()))
    .map((from, index) => from ?? claim(closest(rows[index], index)))
    .map((from, index) => from ?? claim(index));
}

function fingerprint(value: unknown): string {
  if (value instanceof Date) return String(+value);
  if (!isRecord(value) && !Array.isArray(value)) {
    return typeof value === 'object' && value ? 'object' : `${typeof value} ${String(value)}`;
  }
  return `{${Object.entries(value)
    .map(([key, inner]) => `${key}:${fingerprint(inner)}`)
    .join()}}`;
}

/** How many values two rows share, blanks aside. */
function likeness(a: unknown, b: unknown): number {
  if (!isRecord(a) && !Array.isArray(a)) return +(!!a && same(a, b));
  return Object.entries(a).reduce((sum, [key, value]) => sum + likeness(value, own(b, key)), 0);
}
