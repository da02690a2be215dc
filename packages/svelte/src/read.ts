import { untrack } from 'svelte';

/** A value, or a function that gives it. Pass a prop as `() => prop`, so that it can change. */
export type MaybeGetter<T> = T | (() => T);

export const read = <T>(source: MaybeGetter<T>): T =>
  typeof source === 'function' ? (source as () => T)() : source;

export const peek = <T>(source: MaybeGetter<T>): T => untrack(() => read(source));
