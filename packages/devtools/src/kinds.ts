import type { AnyForm, Field, Stack, Store, View } from '@keelform/core';

type AnyStore = Store<unknown>;

export const isStore = (value: unknown): value is AnyStore =>
  typeof (Object(value) as Partial<AnyStore>).getSnapshot === 'function' &&
  typeof (value as Partial<AnyStore>).subscribe === 'function';

export const isForm = (store: AnyStore): store is AnyForm => 'getValues' in store;
export const isField = (store: AnyStore): store is Field<unknown> => 'markSecret' in store;
export const isView = (store: AnyStore): store is View => 'whileVisible' in store;
export const isStack = (store: AnyStore): store is Stack => 'popToRoot' in store;

/** What to call a store that was given no label. */
export function nameOf(store: AnyStore): string {
  if (isForm(store)) return 'Form';
  if (isField(store)) return store.path ?? 'Field';
  if (isView(store)) return 'View';
  if (isStack(store)) return 'Stack';
  if ('discardKept' in store) return 'Draft';
  if ('flush' in store) return 'Autosave';
  if ('redo' in store) return 'Undo';
  if ('goTo' in store) return 'Steps';
  return 'pull' in store ? 'Refresh' : 'Store';
}
