import type { Cleanup } from './store.ts';

/** Runs `callback` when `signal` aborts, or at once if it has. */
export function onAbort(signal: AbortSignal | undefined, callback: () => void): Cleanup {
  if (signal?.aborted) callback();
  else signal?.addEventListener('abort', callback, { once: true });
  return () => signal?.removeEventListener('abort', callback);
}
