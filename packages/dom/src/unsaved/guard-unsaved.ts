import { guardUnsaved as guardView } from '@keelform/core';
import type { AnyForm, Cleanup, View, ViewGuard } from '@keelform/core';

/**
 * Asks before unsaved changes are left, and only while `form` is dirty. A stack's pop, Back and a
 * dialog's Escape go to `ask`. Closing, reloading or leaving the page gets the browser's own
 * question, since a page may show no other.
 *
 * @param ask - Answers whether the changes may be left.
 *
 * @example
 * ```ts
 * guardUnsaved(form, view, () => confirm('Leave without saving?'));
 * ```
 */
export function guardUnsaved(form: AnyForm, view: View, ask: ViewGuard): Cleanup {
  /** The user has said yes, and has neither edited nor come back since. */
  let agreed = false;
  const askAndNote: ViewGuard = async (context) => (agreed = await ask(context));
  // What is no function is passed on, to get its error.
  const unguard = guardView(form, view, typeof ask === 'function' ? askAndNote : ask);
  if (typeof window === 'undefined') return unguard;

  const refuse = (event: Event): void => {
    // An earlier subscriber of the form may leave on hearing that it is clean.
    if (form.getSnapshot().dirty && !agreed) event.preventDefault();
  };
  // A listener that is always there can keep the page out of the back/forward cache.
  const follow = (dirty: boolean): void => {
    if (dirty) window.addEventListener('beforeunload', refuse);
    else window.removeEventListener('beforeunload', refuse);
  };
  follow(form.getSnapshot().dirty);
  const releases: Cleanup[] = [unguard, () => follow(false)];
  const stop = (): void => releases.forEach((release) => release());
  releases.push(form.subscribe(({ dirty }) => follow(dirty), stop).unsubscribe);
  releases.push(
    form.onChange(({ origin }) => (agreed &&= origin !== 'user')),
    view.onAppear(() => (agreed = false)),
  );
  releases.push(view.onDismiss(stop));
  return stop;
}
