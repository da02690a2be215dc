import type { FieldSnapshot, List, ListSnapshot, Store } from '@keelform/core';
import { rememberFocus } from '@keelform/dom';
import { tick, untrack } from 'svelte';
import { createSubscriber } from 'svelte/reactivity';
import { read, type MaybeGetter } from './read.ts';

/** A reactive value, shaped like those of `svelte/reactivity`. */
export interface Current<T> {
  /** Always up to date. Markup, `$derived` and `$effect` follow it. */
  readonly current: T;
}

function subscriberOf<T>(
  store: Store<T>,
  select: (snapshot: T) => unknown,
  onChange?: () => void,
): () => void {
  if (typeof (store as Partial<Store<T>> | undefined)?.getSnapshot !== 'function') {
    throw new TypeError("This needs a store, such as form.field('email') or a form.");
  }
  return createSubscriber((update) => {
    let last = store.getSnapshot();
    const subscription = store.subscribe((snapshot) =>
      // A store can change in the middle of a render, as when a focused input is moved.
      untrack(() => {
        // Both are selected now, since the selector may read state that has changed meanwhile.
        const before = last;
        last = snapshot;
        if (Object.is(select(before), select(snapshot))) return;
        onChange?.();
        update();
      }),
    );
    return () => subscription.unsubscribe();
  });
}

function follow<T, Selected>(
  source: MaybeGetter<Store<T>>,
  select: (snapshot: T) => Selected,
  onChange?: () => void,
): Current<Selected> {
  let held: { store: Store<T>; track: () => void } | undefined;
  return {
    get current() {
      const store = read(source);
      if (!held || held.store !== store) {
        held = { store, track: subscriberOf(store, select, onChange) };
      }
      held.track();
      return select(store.getSnapshot());
    },
  };
}

const whole = <T>(snapshot: T): T => snapshot;

/** The store's snapshot. It is subscribed to only while something follows `current`. */
export function useStore<T>(store: MaybeGetter<Store<T>>): Current<T>;
/** A part of the store's snapshot. What follows it runs again when it differs by `Object.is`. */
export function useStore<T, Selected>(
  store: MaybeGetter<Store<T>>,
  selector: (snapshot: T) => Selected,
): Current<Selected>;
export function useStore<T>(
  store: MaybeGetter<Store<T>>,
  selector: (snapshot: T) => unknown = whole,
): Current<unknown> {
  return follow(store, selector);
}

/**
 * The field's snapshot. An edit updates what reads it, and not the form around it.
 *
 * @example
 * ```ts
 * const email = useField(() => field);
 * const { value, shownErrors } = $derived(email.current);
 * ```
 */
export function useField<Snapshot extends FieldSnapshot<unknown>>(
  field: MaybeGetter<Store<Snapshot>>,
): Current<Snapshot> {
  return useStore(field);
}

/** The list's snapshot, with a key for each row. A row that is moved keeps its focus. */
export function useList<Row>(list: MaybeGetter<List<Row>>): Current<ListSnapshot> {
  return follow(list, whole, () => void tick().then(rememberFocus()));
}
