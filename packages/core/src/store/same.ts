/** The one empty list, so that "no errors" keeps its identity. */
export const NONE: readonly never[] = /* @__PURE__ */ Object.freeze([]);

export function isList(value: unknown): value is readonly unknown[] {
  return Array.isArray(value);
}

/** Whether `value` is a plain object, from any realm. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || !value) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return !prototype || !Object.getPrototypeOf(prototype);
}

/** Reads a key of an object or array, but never one that it inherits. */
export function own(value: unknown, key: string | number): unknown {
  return typeof value === 'object' && value && Object.hasOwn(value, key)
    ? (value as Record<string, unknown>)[key]
    : undefined;
}

/** The keys of an object that may be those of fields. */
export function fieldKeys(entries: object): string[] {
  const keys = Object.keys(entries);
  return Object.hasOwn(entries, '__proto__') ? keys.filter((key) => key !== '__proto__') : keys;
}

/** Compares dates, arrays and plain objects by content, and everything else by identity. */
export function same(a: unknown, b: unknown): boolean {
  return a === b || (typeof a === 'object' ? sameContent(a, b, same) : a !== a && b !== b);
}

function sameContent(a: unknown, b: unknown, alike: typeof same): boolean {
  if (isList(a)) {
    if (!isList(b) || a.length !== b.length) return false;
    for (let index = 0; index < a.length; index++) if (!alike(a[index], b[index])) return false;
    return true;
  }
  if (a instanceof Date) return b instanceof Date && same(+a, +b);
  return (
    isRecord(a) &&
    isRecord(b) &&
    Object.keys({ ...a, ...b }).every((key) => alike(own(a, key), own(b, key)))
  );
}

/** Whether `value` is what an untouched control holds. */
export function isBlank(value: unknown): boolean {
  if (typeof value !== 'object' || !value) return value === '' || (value ?? false) === false;
  return isList(value) ? !value.length : isRecord(value) && Object.values(value).every(isBlank);
}

/** Whether a person would call two values different: a box ticked and unticked is still unset. */
export function differs(a: unknown, b: unknown): boolean {
  if (a === undefined || b === undefined) return !isBlank(a ?? b);
  return typeof a === 'string' ? a !== b : !isEqual(a, b);
}

/** As `same`, but sets, maps, and values such as Temporal's and dayjs's go by content too. */
function isEqual(a: unknown, b: unknown): boolean {
  if (a === b || typeof a !== 'object' || typeof b !== 'object' || !a || !b) return same(a, b);
  if (isList(a) || isRecord(a) || a instanceof Date) return sameContent(a, b, isEqual);
  if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false;
  if (a instanceof Set || a instanceof Map) {
    const other = b as typeof a;
    const hasAll = (one: typeof a, two: typeof a): boolean =>
      [...one].every(
        (item) => two.has(item) || [...two].some((match: unknown) => isEqual(item, match)),
      );
    return a.size === other.size && hasAll(a, other) && hasAll(other, a);
  }
  const { equals, isSame } = a as Record<string, unknown>;
  const method = equals ?? isSame;
  return typeof method === 'function' && method.call(a, b) === true;
}

/** Concatenates two lists, without a copy when one is empty. */
export function join<T>(a: readonly T[], b: readonly T[]): readonly T[] {
  if (b === NONE || !b.length) return a;
  return a === NONE || !a.length ? b : [...a, ...b];
}
