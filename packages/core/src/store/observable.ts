import { expectThat } from './options.ts';
import type { ObservableStore, Store, StoreObserver, Subscription } from './store.ts';

/** Subscribes an observer to a store that takes only functions. */
export function subscribeObserver<T>(
  store: Pick<Store<T>, 'subscribe'>,
  observer: StoreObserver<T>,
  onEnd?: () => void,
): Subscription {
  const { next, error, complete } = Object(observer) as StoreObserver<T>;
  const isObserver = typeof (next ?? complete ?? error) === 'function';
  expectThat(isObserver, 'The listener', 'a function or an observer', observer);
  // Called as methods, since an RxJS subscriber needs its `this`.
  return store.subscribe(
    (snapshot) => observer.next?.(snapshot),
    () => {
      observer.complete?.();
      onEnd?.();
    },
  );
}

function itself(this: unknown): unknown {
  return this;
}

/** Gives a store what RxJS's `from` looks for. Its `subscribe` must hand over to an `Emitter`. */
export function observable<S extends object>(store: Omit<S, typeof Symbol.observable>): S {
  // RxJS takes the symbol only if a polyfill defined it before RxJS was loaded, so both are set.
  const symbol = (Symbol as { observable?: symbol }).observable ?? '@@observable';
  return Object.assign(store, { '@@observable': itself, [symbol]: itself }) as S;
}

/** {@link observable} for a class to extend, at no cost in memory for each instance. */
export const ObservableBase = /* @__PURE__ */ (() => {
  // eslint-disable-next-line @typescript-eslint/no-extraneous-class -- its prototype is filled below
  class Base {}
  observable(Base.prototype);
  return Base as unknown as abstract new <T>() => Pick<
    ObservableStore<T>,
    typeof Symbol.observable
  >;
})();

/** A store of your own as one that takes observers, RxJS's `from` and XState's `waitFor`. */
export function toObservableStore<T>(store: Store<T>): ObservableStore<T> {
  return observable<ObservableStore<T>>({
    getSnapshot: () => store.getSnapshot(),
    subscribe: (listener, onEnd) =>
      typeof listener === 'function'
        ? store.subscribe(listener, onEnd)
        : subscribeObserver(store, listener, onEnd),
  });
}
