import type { FieldSnapshot, List, ListSnapshot, Store } from '@keelform/core';
import { rememberFocus } from '@keelform/dom';
import {
  computed,
  nextTick,
  shallowRef,
  triggerRef,
  watch,
  type ComputedRef,
  type MaybeRefOrGetter,
} from 'vue';
import { unwrap } from './lifetime.ts';

/** The store's snapshot, as a ref. */
export function useStore<T>(store: MaybeRefOrGetter<Store<T>>): ComputedRef<T>;
/** A part of the store's snapshot, as a ref that changes when the part differs by `Object.is`. */
export function useStore<T, Selected>(
  store: MaybeRefOrGetter<Store<T>>,
  selector: (snapshot: T) => Selected,
): ComputedRef<Selected>;
export function useStore<T>(
  store: MaybeRefOrGetter<Store<T>>,
  selector: (snapshot: T) => unknown = (snapshot) => snapshot,
): ComputedRef<unknown> {
  const source = computed(() => unwrap(store));
  if (typeof (source.value as Partial<Store<T>> | undefined)?.getSnapshot !== 'function') {
    throw new TypeError("This composable needs a store, such as form.field('email') or a form.");
  }
  const changes = shallowRef();
  const notify = (): void => triggerRef(changes);
  watch(
    source,
    (current, _, onCleanup) => {
      const subscription = current.subscribe(notify);
      onCleanup(() => subscription.unsubscribe());
      // The store may have been read, and have changed, since it was swapped in.
      notify();
    },
    // On a server only a synchronous watcher lasts until the page is rendered.
    { immediate: true, flush: typeof document === 'undefined' ? 'sync' : 'pre' },
  );
  return computed(() => (changes.value, selector(source.value.getSnapshot())));
}

/**
 * The field's snapshot, as a ref. An edit renders the component that reads it, and no other.
 *
 * @example
 * ```ts
 * const state = useField(() => props.field);
 * ```
 */
export function useField<Snapshot extends FieldSnapshot<unknown>>(
  field: MaybeRefOrGetter<Store<Snapshot>>,
): ComputedRef<Snapshot> {
  return useStore(field);
}

/** The list's snapshot, as a ref, with a key for each row. A row that moves keeps the focus. */
export function useList<Row>(list: MaybeRefOrGetter<List<Row>>): ComputedRef<ListSnapshot> {
  const snapshot = useStore<ListSnapshot>(list);
  watch(snapshot, () => nextTick(rememberFocus()));
  return snapshot;
}
