import type { InspectionEvent, Observer } from 'xstate';

/** A listener's hold on a {@link Store}. */
export interface Subscription {
  /** Stops the calls. Calling it again does nothing. */
  readonly unsubscribe: () => void;
}

/** Follows a store as an object, the way RxJS and XState do. A store never fails. */
export interface StoreObserver<T> {
  /** Called after each change. */
  readonly next?: ((snapshot: T) => void) | undefined;
  /** Never called. */
  readonly error?: ((error: unknown) => void) | undefined;
  /** Called once, when the store has ended. */
  readonly complete?: (() => void) | undefined;
}

/** A function to call with each snapshot, or an observer. */
export type Listener<T> = ((snapshot: T) => void) | StoreObserver<T>;

/** The least that `useStore`, `stream` and their like need, so you can write your own. */
export interface Store<T> {
  /** The current state. It is immutable, and the same object until something changes. */
  getSnapshot(): T;
  /**
   * Calls `listener` synchronously after each change, but not with the current snapshot.
   * `onEnd` runs once, after the last change, or at once if the store has already ended.
   */
  subscribe(listener: (snapshot: T) => void, onEnd?: () => void): Subscription;
}

/** The reading side of every live object. RxJS's `from` and XState's `waitFor` take it. */
export interface ObservableStore<T> extends Store<T> {
  /** As {@link Store.subscribe}, and it also takes an observer. */
  subscribe(listener: Listener<T>, onEnd?: () => void): Subscription;
  /** What RxJS's `from` looks for. It gives the changes; {@link stream} starts with the present. */
  [Symbol.observable](): { subscribe(observer: StoreObserver<T>): Subscription };
}

/** Undoes a `bind…`, `observe…` or `on…` call. */
export type Cleanup = () => void;

/** The options that every `create…` function takes. */
export interface StoreOptions {
  /** Ends the object when it aborts. */
  readonly signal?: AbortSignal | undefined;
  /** Receives the inspection events of the object's XState actor. */
  readonly inspect?: Observer<InspectionEvent> | ((event: InspectionEvent) => void) | undefined;
  /**
   * Receives whatever one of your callbacks throws.
   * @default `reportError`, or `console.error` where there is none
   */
  readonly onError?: ((error: unknown) => void) | undefined;
}

// `waitFor` only reads and subscribes, but its own signature asks for a whole actor.
declare module 'xstate' {
  function waitFor<T>(
    store: Pick<ObservableStore<T>, 'getSnapshot' | 'subscribe'>,
    predicate: (snapshot: T) => boolean,
    options?: { readonly timeout?: number; readonly signal?: AbortSignal },
  ): Promise<T>;
}
