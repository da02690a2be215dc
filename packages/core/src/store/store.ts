import type { InspectionEvent, Observer } from 'xstate';

/** A listener's hold on a {@link Store}. */
export interface Subscription {
  /** Stops the calls. Calling it again does nothing. */
  readonly unsubscribe: () => void;
}

/** The reading side of every live object, shaped like that of an XState actor. */
export interface Store<T> {
  /** The current state. It is immutable, and the same object until something changes. */
  getSnapshot(): T;
  /**
   * Calls `listener` synchronously after each change, but not with the current snapshot.
   * `onEnd` runs once, after the last change, or at once if the store has already ended.
   */
  subscribe(listener: (snapshot: T) => void, onEnd?: () => void): Subscription;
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
