import { onCleanup, runWithOwner, untrack, type Accessor } from 'solid-js';
import { isSolid1, watch } from './versions.ts';

/** A value, or a function that gives it and is followed as it changes. */
export type MaybeAccessor<T> = T | Accessor<T>;

export const access = <T>(source: MaybeAccessor<T>): T =>
  typeof source === 'function' ? (source as Accessor<T>)() : source;

/** Runs `work` as an event handler would, so that the callbacks it reaches may read and write signals. */
export function unowned<T>(work: () => T): T {
  return runWithOwner(null, () => untrack(work));
}

/** Calls `work` a microtask after the component is removed, since `onCleanup` may write no signal. */
export function afterRemoval(work: () => void): void {
  onCleanup(() => queueMicrotask(work));
}

/** Calls `work`, which must be safe to repeat, as the component is removed. */
export function onRemoval(work: () => void): void {
  const end = (): void => unowned(work);
  if (isSolid1) {
    onCleanup(end);
    return;
  }
  watch(
    () => undefined,
    () => end,
  );
  // A component that was never shown has run no effect.
  afterRemoval(work);
}
