import type { PathOutline } from '../definition/outline.ts';
import { isBlank, isList, isRecord, own } from '../store/same.ts';

/** A history holds no secret, and nothing that a rule will work out again. */
export const isKept = (place: PathOutline | undefined): boolean =>
  !place?.secret && !place?.derived;

export const keysOf = (path: string): string[] => (path ? path.split('.') : []);

export function placeAt(root: PathOutline, path: string): PathOutline | undefined {
  return keysOf(path).reduce<PathOutline | undefined>((place, key) => place?.find(key), root);
}

function holdsSecret(place: PathOutline | undefined, value: unknown): boolean {
  if (place?.secret) return !isBlank(value);
  return (
    isRecord(value) && Object.keys(value).some((key) => holdsSecret(place?.find(key), value[key]))
  );
}

/** A copy of `value`, with what `rest` has wherever a history keeps nothing. */
export function keptPart(place: PathOutline | undefined, value: unknown, rest?: unknown): unknown {
  if (!isKept(place)) return rest;
  const inner = (key: string | number): unknown =>
    keptPart(place?.find(String(key)), own(value, key), own(rest, key));
  if (isList(value)) return value.map((_, index) => inner(index));
  // An optional object cannot go while a secret is typed into it, which no redo would bring back.
  if (!isRecord(value) && !((value ?? null) === null && holdsSecret(place, rest))) return value;
  const keys = Object.keys({ ...(value as object), ...(isRecord(rest) && rest) });
  return Object.fromEntries(keys.map((key) => [key, inner(key)]));
}
