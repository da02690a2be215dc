import { onAbort } from './abort.ts';
import type { Emitter } from './emitter.ts';
import type { Cleanup, StoreOptions } from './store.ts';

/** The options of an object that can end together with a view. */
export interface OwnedOptions extends StoreOptions {
  /** Disposes the object when this view is dismissed. */
  readonly view?: { readonly onDismiss: (handler: () => unknown) => Cleanup } | undefined;
}

/** Calls `dispose` when the signal aborts or the view is dismissed. Returns what lets go of both. */
export function endWith({ signal, view }: OwnedOptions, dispose: () => void): Cleanup {
  const releases = [onAbort(signal, dispose), view?.onDismiss(dispose)];
  return () => releases.forEach((release) => release?.());
}

/** {@link endWith} for as long as `emitter` lasts. */
export function tieToOwners<T>(
  emitter: Emitter<T>,
  options: OwnedOptions,
  dispose: () => void,
): void {
  // With nothing to let go of, no listener is added, and a keystroke has one less to call.
  if (options.signal ?? options.view) emitter.subscribe(() => undefined, endWith(options, dispose));
}
