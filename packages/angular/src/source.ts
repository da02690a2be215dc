import { untracked } from '@angular/core';

/** A value, or a signal or function that gives it. */
export type MaybeGetter<T> = T | (() => T);

export const valueOf = <T>(source: MaybeGetter<T>): T =>
  typeof source === 'function' ? (source as () => T)() : source;

/** Core reads options whenever it calls back, which may be inside someone's effect. */
export const peek = <T>(source: MaybeGetter<T>): T => untracked(() => valueOf(source));
