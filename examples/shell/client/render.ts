import type { Cleanup, Store } from '@keelform/core';

/** Calls `draw` with the store's snapshot, now and after each change. */
export function render<T>(store: Store<T>, draw: (snapshot: T) => void): Cleanup {
  draw(store.getSnapshot());
  return store.subscribe(draw).unsubscribe;
}
