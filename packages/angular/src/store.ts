import {
  afterNextRender,
  assertInInjectionContext,
  computed,
  DestroyRef,
  effect,
  inject,
  Injector,
  signal,
  untracked,
  type Signal,
} from '@angular/core';
import type { FieldSnapshot, List, ListSnapshot, Store, Subscription } from '@keelform/core';
import { rememberFocus } from '@keelform/dom';
import { valueOf, type MaybeGetter } from './source.ts';

/** The store's snapshot. `store` is first read when the signal is, so it may be a required input. */
export function injectStore<T>(store: MaybeGetter<Store<T>>): Signal<T>;
/** A part of the store's snapshot. The signal changes when the part differs by `Object.is`. */
export function injectStore<T, Selected>(
  store: MaybeGetter<Store<T>>,
  selector: (snapshot: T) => Selected,
): Signal<Selected>;
export function injectStore<T>(
  source: MaybeGetter<Store<T>>,
  selector: (snapshot: T) => unknown = (snapshot) => snapshot,
): Signal<unknown> {
  assertInInjectionContext(injectStore);
  const owner = inject(DestroyRef);
  let subscription: Subscription | undefined;
  // Angular 20.0 has no `DestroyRef.destroyed`.
  let destroyed = false;
  owner.onDestroy(() => {
    destroyed = true;
    subscription?.unsubscribe();
  });

  const current = computed(() => valueOf(source));
  // An effect would subscribe only at the next render, and leave the signal stale until then.
  const followed = computed(() => {
    const store = current();
    subscription?.unsubscribe();
    if (typeof (store as Partial<Store<T>> | undefined)?.getSnapshot !== 'function') {
      throw new TypeError("This needs a store, such as form.field('email') or a form.");
    }
    // A field whose row has moved notifies with the same snapshot.
    const notified = signal(store, { equal: () => false });
    if (!destroyed) subscription = store.subscribe(() => untracked(() => notified.set(store)));
    return notified;
  });
  return computed(() => selector(followed()().getSnapshot()));
}

/**
 * The field's snapshot. An edit refreshes the templates that read it, and no other.
 *
 * @example
 * ```ts
 * readonly field = input.required<TextField>();
 * readonly state = injectField(this.field);
 * ```
 */
export function injectField<Snapshot extends FieldSnapshot<unknown>>(
  field: MaybeGetter<Store<Snapshot>>,
): Signal<Snapshot> {
  return injectStore(field);
}

/** The list's snapshot, with a key to track for each row. A row that moves keeps its focus. */
export function injectList<Row>(list: MaybeGetter<List<Row>>): Signal<ListSnapshot> {
  const snapshot = injectStore(list);
  const injector = inject(Injector);
  // A component's effects run before its template moves any row.
  effect(() => {
    snapshot();
    untracked(() => afterNextRender(rememberFocus(), { injector }));
  });
  return snapshot;
}
