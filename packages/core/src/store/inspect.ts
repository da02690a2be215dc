import type { InspectionEvent } from 'xstate';
import { attempt, type ErrorHandler } from './report.ts';
import type { StoreOptions } from './store.ts';

/** XState does not catch what an inspector throws, and would drop the event being inspected. */
export function safeInspect(
  inspect: StoreOptions['inspect'],
  onError: ErrorHandler,
): StoreOptions['inspect'] {
  if (!inspect) return undefined;
  return (event: InspectionEvent) => {
    attempt(
      () => (typeof inspect === 'function' ? inspect(event) : inspect.next?.(event)),
      onError,
    );
  };
}
