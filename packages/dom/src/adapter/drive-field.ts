import type { Cleanup, Field } from '@keelform/core';
import { pageComponents } from '../input/components.ts';

function mayHaveParts(field: Field<unknown>): boolean {
  const { value } = field.getSnapshot();
  return value === undefined || (typeof value === 'object' && !(value instanceof Date));
}

/**
 * Says that a component shows and edits this field, for an adapter. Until the clean-up, `bindForm`
 * neither reads nor writes the controls that are named for it, whose text may be a label or a
 * formatted date. Call it as early as the framework allows. It does nothing where there is no DOM.
 */
export function driveField(field: Field<unknown>): Cleanup {
  let live = typeof document !== 'undefined';
  if (!live) return () => undefined;
  const { driven, wholes, listeners } = pageComponents();
  const announce = (): void => listeners.forEach((listener) => listener(field));

  const others = driven.get(field) ?? 0;
  driven.set(field, others + 1);
  if (!others) {
    if (mayHaveParts(field)) wholes.add(field);
    announce();
  }

  const release = (): void => {
    if (!live) return;
    live = false;
    const left = (driven.get(field) ?? 1) - 1;
    if (left) driven.set(field, left);
    else {
      driven.delete(field);
      wholes.delete(field);
      announce();
    }
  };
  const { unsubscribe } = field.subscribe(Boolean, release);
  return () => {
    unsubscribe();
    release();
  };
}
