import { accessForm } from '../form/access.ts';
import type { AnyForm } from '../form/form.ts';
import { expectThat } from '../store/options.ts';
import type { Cleanup } from '../store/store.ts';
import { nodeOf } from '../view/handle.ts';
import type { View, ViewGuard } from '../view/types.ts';

/**
 * Has `view` ask before it goes, but only while `form` is dirty. At other times the view has no
 * guard, so `view.guarded` is false and it goes at once. The function of the same name in
 * `@keelform/dom` also covers leaving the page.
 *
 * A router may only hide the screen that was left. After a yes, it has no guard until it is back.
 *
 * @param ask - Answers whether the changes may be left.
 *
 * @example
 * ```ts
 * guardUnsaved(form, view, () => confirm('Leave without saving?'));
 * ```
 */
export function guardUnsaved(form: AnyForm, view: View, ask: ViewGuard): Cleanup {
  accessForm(form);
  expectThat(!!nodeOf(view), 'The view', 'a view from createView', view);
  expectThat(typeof ask === 'function', 'The question', 'a function', ask);

  /** Whether the user has agreed to leave, and whether the view has then been hidden. */
  let leave: 'unasked' | 'agreed' | 'left' = 'unasked';
  const guard: ViewGuard = async (context) => {
    // An `onSubmit` that leaves as its last act has yet to return, and the form is then clean.
    if (form.getSnapshot().status === 'submitting') await new Promise((end) => setTimeout(end));
    // An earlier subscriber of the form may also leave on hearing that it is clean.
    if (context.signal.aborted || !form.getSnapshot().dirty) return true;
    const agreed = await ask(context);
    leave = agreed ? 'agreed' : 'unasked';
    return agreed;
  };
  let unguard: Cleanup | undefined;
  const follow = (dirty: boolean): void => {
    if (dirty && leave !== 'left') unguard ??= view.guard(guard);
    else {
      unguard?.();
      unguard = undefined;
    }
  };
  const turnTo = (next: typeof leave): void => {
    leave = next;
    follow(form.getSnapshot().dirty);
  };
  turnTo('unasked');
  const releases: Cleanup[] = [() => follow(false)];
  const stop = (): void => releases.forEach((release) => release());
  releases.push(form.subscribe(({ dirty }) => follow(dirty), stop).unsubscribe);
  releases.push(
    form.onChange(({ origin }) => origin === 'user' && turnTo('unasked')),
    view.onAppear(() => turnTo('unasked')),
    view.onDisappear(() => leave === 'agreed' && turnTo('left')),
  );
  releases.push(view.onDismiss(stop));
  return stop;
}
