import type { View } from '@keelform/core';
import { ViewProvider } from '@keelform/react/universal';
import { useIsFocused, useNavigation, usePreventRemove } from '@react-navigation/native';
import {
  createContext,
  createElement,
  useContext,
  useRef,
  useSyncExternalStore,
  type ReactElement,
  type ReactNode,
} from 'react';
import { useView } from './view.ts';

/**
 * The parent of the screens of nested navigators. React Navigation asks each screen that goes, so
 * one that nested in its navigator's screen would have its guards asked twice.
 */
const ScreenParent = /* @__PURE__ */ createContext<View | undefined>(undefined);

function useGuardedRemoval(view: View): void {
  const navigation = useNavigation();
  const latestAttempt = useRef<object>(undefined);
  const guarded = useSyncExternalStore(view.onGuardedChange, () => view.guarded);

  usePreventRemove(guarded, ({ data: { action } }) => {
    latestAttempt.current = action;
    void view.canDismiss().then((agreed) => {
      // Attempts during one question share its answer, and each would take a screen away.
      if (agreed && latestAttempt.current === action && !view.signal.aborted) {
        navigation.dispatch(action);
      }
    });
  });
}

/** The props of {@link ScreenView}. */
export interface ScreenViewProps {
  readonly children?: ReactNode;
}

/**
 * Makes the views below it follow the screen that it is in: they are hidden while the screen is not
 * focused, and their guards are asked before it is removed.
 */
export function ScreenView({ children }: ScreenViewProps): ReactElement {
  const own = useView();
  const parent = useContext(ScreenParent) ?? own;
  const view = useView({ parent, visible: useIsFocused() });
  useGuardedRemoval(view);
  const content = createElement(ViewProvider, { view }, children);
  return createElement(ScreenParent.Provider, { value: parent }, content);
}

/**
 * Puts a {@link ScreenView} around each screen of a navigator.
 *
 * @example
 * ```tsx
 * <Stack.Navigator screenLayout={screenLayout}>…</Stack.Navigator>
 * ```
 */
export function screenLayout({ children }: ScreenViewProps): ReactElement {
  return createElement(ScreenView, null, children);
}
