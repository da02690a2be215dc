import type { Subscribable } from 'rxjs';
import { onAbort } from '../store/abort.ts';

/** Waits for a promise to settle or an Observable to complete. An abort unsubscribes. */
export async function completion(work: unknown, signal: AbortSignal): Promise<void> {
  // An async function may return an Observable, and some promises have a `subscribe` of their own.
  const result = isSubscribable(work) ? work : await work;
  if (!isSubscribable(result) || signal.aborted) return;
  await new Promise<void>((complete, error) => {
    const subscription = result.subscribe({ next: () => undefined, error, complete });
    onAbort(signal, () => subscription.unsubscribe());
  });
}

function isSubscribable(value: unknown): value is Subscribable<unknown> {
  const { subscribe, then } = (value ?? {}) as { subscribe?: unknown; then?: unknown };
  return typeof subscribe === 'function' && typeof then !== 'function';
}
