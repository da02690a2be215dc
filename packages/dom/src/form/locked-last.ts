import type { Field } from '@keelform/core';

function isLocked(field: Field<unknown> | undefined): boolean {
  const state = field?.getSnapshot();
  return !!state && (state.hidden || state.disabled || state.readOnly);
}

/**
 * Runs `read` for each item, but has those of a locked field wait. Reading another control may
 * unlock it, and until then the field would refuse what its own control holds.
 */
export function readLockedLast<T>(
  items: readonly T[],
  fieldOf: (item: T) => Field<unknown> | undefined,
  read: (item: T) => void,
): void {
  const locked = new Set(items.filter((item) => isLocked(fieldOf(item))));
  if (locked.size === items.length) locked.clear();
  for (const item of items) if (!locked.has(item)) read(item);
  if (locked.size) readLockedLast([...locked], fieldOf, read);
}
