import type { FieldSnapshot, List, ListSnapshot, Store } from '@keelform/core';
import { rememberFocus } from '@keelform/dom';
import { createMemo, createSignal, onCleanup, type Accessor } from 'solid-js';
import { access, type MaybeAccessor } from './lifetime.ts';
import { atNextFlush, memo, watch } from './versions.ts';
import { isServer } from './web.ts';

/** The store's snapshot, as an accessor. */
export function useStore<T>(store: MaybeAccessor<Store<T>>): Accessor<T>;
/** A part of the store's snapshot, as an accessor that changes when the part differs by `Object.is`. */
export function useStore<T, Selected>(
  store: MaybeAccessor<Store<T>>,
  selector: (snapshot: T) => Selected,
): Accessor<Selected>;
export function useStore<T>(
  store: MaybeAccessor<Store<T>>,
  selector: (snapshot: T) => unknown = (snapshot) => snapshot,
): Accessor<unknown> {
  // A store may be written to from anywhere, a component's body included.
  const [changes, notify] = createSignal(undefined, { equals: false, ownedWrite: true });
  const source = createMemo(() => {
    const current = access(store);
    if (typeof (current as Partial<Store<T>> | undefined)?.getSnapshot !== 'function') {
      throw new TypeError("This primitive needs a store, such as form.field('email') or a form.");
    }
    if (!isServer) {
      const subscription = current.subscribe(() => atNextFlush(notify));
      onCleanup(() => subscription.unsubscribe());
    }
    return current;
  });
  return memo(() => (changes(), selector(source().getSnapshot())), Object.is);
}

/**
 * The field's snapshot, as an accessor. An edit updates what reads it, and nothing else.
 *
 * @example
 * ```ts
 * const state = useField(() => props.field);
 * ```
 */
export function useField<Snapshot extends FieldSnapshot<unknown>>(
  field: MaybeAccessor<Store<Snapshot>>,
): Accessor<Snapshot> {
  return useStore(field);
}

/** The list's snapshot, as an accessor, with a key for each row. A row that moves keeps the focus. */
export function useList<Row>(list: MaybeAccessor<List<Row>>): Accessor<ListSnapshot> {
  const snapshot = useStore<ListSnapshot>(list);
  watch(
    () => (snapshot(), rememberFocus()),
    (restore) => {
      restore();
    },
  );
  return snapshot;
}
