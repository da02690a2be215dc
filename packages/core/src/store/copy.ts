import { isList, isRecord, own } from './same.ts';

/** A deep copy of the arrays and plain objects in `value`. */
export function clone(value: unknown): unknown {
  if (isList(value)) return value.map(clone);
  if (!isRecord(value)) return value;
  const copy = { ...value };
  for (const key of Object.keys(copy)) {
    const inner = copy[key];
    if (typeof inner === 'object') copy[key] = clone(inner);
  }
  return copy;
}

/** `partial` laid over `base`. Objects merge, and anything else, lists too, replaces. */
export function overlay(base: unknown, partial: unknown): unknown {
  if (!isRecord(base) || !isRecord(partial)) return partial;
  const merged = { ...base };
  for (const key of Object.keys(partial)) {
    if (key !== '__proto__') merged[key] = overlay(own(base, key), partial[key]);
  }
  return merged;
}
