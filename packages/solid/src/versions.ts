// Solid 1 and 2 export these names alike, and call them differently.
import type { Cleanup } from '@keelform/core';
import {
  createContext,
  createEffect,
  createMemo,
  createRenderEffect,
  onCleanup,
  runWithOwner,
  untrack,
  type Accessor,
  type Context,
} from 'solid-js';

export const isSolid1 = 'Provider' in /* @__PURE__ */ createContext();

type MemoOfSolid1 = <T>(compute: () => T, first: undefined, options: object) => Accessor<T>;
type EffectOfSolid1 = (run: () => void) => void;

/** The component that provides a context. */
export const providerOf = <T>(context: Context<T>): Context<T> =>
  isSolid1 ? (context as unknown as { Provider: Context<T> }).Provider : context;

/** A memo that changes when its value differs by `equals`. */
export function memo<T>(compute: () => T, equals: false | ((a: T, b: T) => boolean)): Accessor<T> {
  if (!isSolid1) return createMemo(compute, { equals });
  return (createMemo as unknown as MemoOfSolid1)(compute, undefined, { equals });
}

interface WatchOptions {
  /** Applies while Solid renders, and so before any other effect. */
  readonly early?: boolean;
  /** For a watcher that the server does not make, which must not take a hydration id. */
  readonly transparent?: boolean;
}

/** Follows `compute`, which runs before the page changes, and applies its result afterwards. */
export function watch<T>(
  compute: () => T,
  apply: (value: T) => Cleanup | undefined,
  { early, ...options }: WatchOptions = {},
): void {
  const effect = early ? createRenderEffect : createEffect;
  if (!isSolid1) {
    effect(compute, apply, options);
    return;
  }
  const latest = memo(compute, false);
  (effect as unknown as EffectOfSolid1)(() => {
    const value = latest();
    const cleanup = untrack(() => apply(value));
    if (cleanup) onCleanup(cleanup);
  });
}

const waiting = new Set<() => void>();

/**
 * Writes a signal so that the page follows in a microtask, as Solid 2 does by itself. Solid 1 would
 * render a row's field before the list has said where the row went.
 */
export function atNextFlush(write: () => void): void {
  if (!isSolid1) {
    write();
    return;
  }
  if (waiting.size === 0) queueMicrotask(flush);
  waiting.add(write);
}

function flush(): void {
  const writes = [...waiting];
  waiting.clear();
  // This is a batch in Solid 1, under a name that Solid 2 exports too.
  runWithOwner(null, () => writes.forEach((write) => write()));
}
