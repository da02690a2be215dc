import type { FieldSnapshot, List, ListSnapshot, Store } from '@keelform/core';
import { useCallback, useMemo, useSyncExternalStore } from 'react';

/** The store's snapshot. The component renders again when it changes. */
export function useStore<T>(store: Store<T>): T;
/** A part of the store's snapshot. The component renders again when it differs by `Object.is`. */
export function useStore<T, Selected>(
  store: Store<T>,
  selector: (snapshot: T) => Selected,
): Selected;
export function useStore<T>(store: Store<T>, selector?: (snapshot: T) => unknown): unknown {
  const subscribe = useCallback(
    (onChange: () => void) => {
      const subscription = store.subscribe(onChange);
      return () => subscription.unsubscribe();
    },
    [store],
  );
  const read = useMemo(() => reader(store, selector), [store, selector]);
  return useSyncExternalStore(subscribe, read, read);
}

/** React needs the same answer for the same snapshot, even from a selector that makes an object. */
function reader<T>(store: Store<T>, selector?: (snapshot: T) => unknown): () => unknown {
  if (typeof (store as Partial<Store<T>> | undefined)?.getSnapshot !== 'function') {
    throw new TypeError("This hook needs a store, such as form.field('email') or a form.");
  }
  if (!selector) return () => store.getSnapshot();
  let last: { snapshot: T; selected: unknown } | undefined;
  return () => {
    const snapshot = store.getSnapshot();
    if (!last || last.snapshot !== snapshot) last = { snapshot, selected: selector(snapshot) };
    return last.selected;
  };
}

/**
 * The field's snapshot. An edit renders this component, and not the form around it.
 *
 * @example
 * ```tsx
 * const { value, shownErrors } = useField(form.field('email'));
 * ```
 */
export function useField<Snapshot extends FieldSnapshot<unknown>>(
  field: Store<Snapshot>,
): Snapshot {
  return useStore(field);
}

/** The list's snapshot, with a key for each row. Editing a row does not render this component. */
export function useList<Row>(list: List<Row>): ListSnapshot {
  return useStore(list);
}
