import type { Cleanup, Store } from '@keelform/core';

/** Long enough for a binding that follows to mark its secrets before anything is drawn. */
const DELAY = 30;

/** Something that is drawn soon after it is made, and again after its stores change. */
export interface Drawing {
  readonly request: () => void;
  readonly stop: Cleanup;
}

/** @param draw - Returns the stores that it read. */
export function startDrawing(draw: () => readonly Store<unknown>[]): Drawing {
  const subscriptions = new Map<Store<unknown>, Cleanup>();
  let timer: ReturnType<typeof setTimeout> | undefined;

  function listenTo(stores: ReadonlySet<Store<unknown>>): void {
    for (const [store, unsubscribe] of subscriptions) {
      if (stores.has(store)) continue;
      unsubscribe();
      subscriptions.delete(store);
    }
    for (const store of stores) {
      if (!subscriptions.has(store)) subscriptions.set(store, store.subscribe(request).unsubscribe);
    }
  }

  function request(): void {
    timer ??= setTimeout(() => {
      timer = undefined;
      listenTo(new Set(draw()));
    }, DELAY);
  }

  request();
  return {
    request,
    stop() {
      clearTimeout(timer);
      listenTo(new Set());
    },
  };
}
