import type { PartialValues } from '../definition/paths.ts';
import type { ObservableStore, StoreOptions } from '../store/store.ts';
import type { View } from '../view/types.ts';

/** What `save` is given beside the changes. */
export interface AutosaveContext<Values> {
  /** Aborts when the autosave is disposed, but not when its form or view ends. */
  readonly signal: AbortSignal;
  /** A copy of all the values, as they were entered. */
  readonly values: Values;
}

/** The options of {@link autosave}. */
export interface AutosaveOptions<Values> extends StoreOptions {
  /**
   * Sends what differs from what the server last accepted. Like `onSubmit`, it can return
   * `{ errors }` or a `Response`, and fails by throwing.
   */
  readonly save: (changes: PartialValues<Values>, context: AutosaveContext<Values>) => unknown;
  /**
   * The milliseconds without a change to wait for.
   * @default 1000
   */
  readonly delay?: number | undefined;
  /**
   * The wait after a failure, in milliseconds. It doubles with each further one, up to 30 seconds.
   * @default 1000
   */
  readonly retryDelay?: number | undefined;
  /**
   * Saves when this view is hidden, and ends the autosave when it is dismissed.
   * @default the form's view
   */
  readonly view?: Pick<View, 'onDisappear' | 'onDismiss'> | undefined;
}

/** The state of the autosave's machine. While it is `idle`, the server has everything. */
export type AutosaveStatus =
  'idle' | 'waiting' | 'invalid' | 'offline' | 'saving' | 'failed' | 'disposed';

/** The state of an {@link Autosave}. */
export interface AutosaveSnapshot {
  readonly status: AutosaveStatus;
  /** When the server last accepted a save, in milliseconds since 1970. */
  readonly savedAt: number | undefined;
  /** What the last save threw, until one is answered or nothing is left to save. */
  readonly error: unknown;
}

/** A form's link to a server. Its methods are bound. */
export interface Autosave extends ObservableStore<AutosaveSnapshot> {
  /** Saves now, or after the request under way. Resolves to whether the server has everything. */
  readonly flush: () => Promise<boolean>;
  /** Stops saving, and aborts the request under way. */
  readonly dispose: () => void;
}
