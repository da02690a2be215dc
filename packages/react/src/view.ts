import type { DismissReason, View } from '@keelform/core';
import { hostView, type HostViewOptions } from '@keelform/dom';
import {
  createContext,
  createElement,
  use,
  useInsertionEffect,
  useLayoutEffect,
  useRef,
  useState,
  type ReactNode,
} from 'react';
import { useLatest, useRemoval } from './lifetime.ts';

const ViewContext = /* @__PURE__ */ createContext<View | undefined>(undefined);

/** The props of {@link ViewProvider}. */
export interface ViewProviderProps {
  readonly view: View;
  readonly children?: ReactNode;
}

/** Makes `view` the parent of its descendants' views. With another view they mount afresh. */
export function ViewProvider({ view, children }: ViewProviderProps): ReactNode {
  const [shown, setShown] = useState({ view, key: 0 });
  if (shown.view !== view) setShown({ view, key: shown.key + 1 });
  return createElement(ViewContext, { value: view, key: shown.key }, children);
}

/** The options of {@link useView}. */
export type UseViewOptions = HostViewOptions;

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
  const around = use(ViewContext);
  const read = useLatest({ ...options, parent: options.parent ?? around });
  const [host] = useState(() => hostView(read));
  const shown = useRef(false);
  const report = (): void => host.setVisible(shown.current);

  useRemoval(host.remove);
  // A component that mounts hidden runs no other effect.
  useInsertionEffect(() => queueMicrotask(report), []);
  useLayoutEffect(() => {
    shown.current = true;
    report();
    return () => {
      shown.current = false;
      // StrictMode sets the effect up again before this runs, so it hides nothing.
      queueMicrotask(report);
    };
  }, [options.visible]);
  return host.view;
}

/** Calls the latest `handler` once, when the component is removed or the view around it goes. */
export function useOnDismiss(handler: (reason: DismissReason) => unknown): void {
  useView({ onDismiss: handler });
}
