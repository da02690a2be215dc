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

/** Compares dates, arrays and plain objects by content, and everything else by identity. */
export function same(a: unknown, b: unknown): boolean {
  return a === b || (typeof a === 'object' ? sameContent(a, b) : a !== a && b !== b);
}

function sameContent(a: unknown, b: unknown): boolean {
  if (isList(a)) {
    if (!isList(b) || a.length !== b.length) return false;
    for (let index = 0; index < a.length; index++) if (!same(a[index], b[index])) return false;
    return true;
  }
  if (a instanceof Date) return b instanceof Date && same(+a, +b);
  return (
    isRecord(a) &&
    isRecord(b) &&
    Object.keys({ ...a, ...b }).every((key) => same(own(a, key), own(b, key)))
  );
}

/** Whether `value` is what an untouched control holds. */
export function isBlank(value: unknown): boolean {
  if (typeof value !== 'object' || !value) return value === '' || (value ?? false) === false;
  return isList(value) ? !value.length : isRecord(value) && Object.values(value).every(isBlank);
}

/** Whether a person would call two values different: a box ticked and unticked is still unset. */
export function differs(a: unknown, b: unknown): boolean {
  return a === undefined ? !isBlank(b) : b === undefined ? !isBlank(a) : !same(a, b);
}

/** Concatenates two lists, without a copy when one is empty. */
export function join<T>(a: readonly T[], b: readonly T[]): readonly T[] {
  return b.length ? (a.length ? [...a, ...b] : b) : a;
}
