import type { StoreOptions } from './store.ts';

export type ErrorHandler = StoreOptions['onError'];

/** Hands an error from a user's callback to `onError`, or else to the platform. Never throws. */
export function report(error: unknown, onError?: ErrorHandler): void {
  if (onError) {
    attempt(() => onError(error));
    return;
  }
  // Node has no reportError, and an uncaught exception there would end a whole server.
  const { reportError = console.error } = globalThis as { reportError?: ErrorHandler };
  reportError(error);
}

/** Runs a user's callback, and reports what it throws or, if it is async, rejects with. */
export function attempt(callback: () => unknown, onError?: ErrorHandler): void {
  try {
    const result = callback();
    if (result instanceof Promise) result.catch((error: unknown) => report(error, onError));
  } catch (error) {
    report(error, onError);
  }
}
