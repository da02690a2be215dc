import type { HostViewOptions, View, ViewHost } from '@keelform/core';
import {
  createContext,
  createElement,
  useContext,
  useInsertionEffect,
  useRef,
  useState,
  type ReactNode,
} from 'react';
import { useLatest, useLayoutEffect, useRemoval } from './lifetime.ts';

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
  return createElement(ViewContext.Provider, { value: view, key: shown.key }, children);
}

/** The options of `useView`. */
export type UseViewOptions = HostViewOptions;

/** `useView` for the platform that `makeHost` follows. */
export function useHostedView(
  makeHost: (read: () => HostViewOptions) => ViewHost,
  options: UseViewOptions,
): View {
  const around = useContext(ViewContext);
  const read = useLatest({ ...options, parent: options.parent ?? around });
  const [host] = useState(() => makeHost(read));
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
