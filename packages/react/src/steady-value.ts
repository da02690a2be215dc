import { useMemo } from 'react';

/** Options are small, but may hold anything, so the comparison goes only a little way in. */
function looksSame(a: unknown, b: unknown, depth = 3): boolean {
  if (Object.is(a, b)) return true;
  if (!depth || !a || !b || typeof a !== 'object' || typeof b !== 'object') return false;
  if (a.constructor !== b.constructor) return false;
  return Object.keys({ ...a, ...b }).every((key) =>
    looksSame(Reflect.get(a, key), Reflect.get(b, key), depth - 1),
  );
}

/**
 * `shown`, or the like of it from an earlier render with the same `source`. A picker takes a new
 * object for a new value, and drops what the user has half typed.
 */
export function useSteadyValue<Shown>(source: unknown, shown: Shown): Shown {
  const kept = useMemo(() => ({ shown }), [source]);
  if (!looksSame(kept.shown, shown)) kept.shown = shown;
  return kept.shown;
}
