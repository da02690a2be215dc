import type { DismissReason, View } from '@keelform/core';
import { hostView } from '@keelform/dom';
import { useHostedView, type UseViewOptions } from './view.ts';

/**
 * The component's own view, nested in that of the nearest {@link ViewProvider}. Activity and
 * Suspense hide it, and only the component's removal dismisses it.
 *
 * @example
 * ```tsx
 * const view = useView({ onDismiss: () => upload.cancel() });
 * ```
 */
export function useView(options: UseViewOptions = {}): View {
  return useHostedView(hostView, options);
}

/** Calls the latest `handler` once, when the component is removed or the view around it goes. */
export function useOnDismiss(handler: (reason: DismissReason) => unknown): void {
  useView({ onDismiss: handler });
}
