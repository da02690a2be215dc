import {
  createViewHost,
  type DismissReason,
  type HostViewOptions,
  type View,
  type ViewPlatform,
} from '@keelform/core';
import { useHostedView } from '@keelform/react/universal';
import { AppState } from 'react-native';

function appPlatform(): ViewPlatform {
  let heard: string | undefined;
  return {
    // An inactive app is still on screen, under Face ID or the Control Centre.
    isShown: () => (heard ?? AppState.currentState) !== 'background',
    watch(view, update) {
      const subscription = AppState.addEventListener('change', (state) => {
        heard = state;
        update();
      });
      view.onDismiss(() => subscription.remove());
    },
  };
}

/**
 * The component's own view, nested in that of its screen. It is hidden while the screen is covered
 * or the app is in the background, and dismissed when the component is removed.
 *
 * @example
 * ```tsx
 * const view = useView({ onDisappear: () => player.pause() });
 * ```
 */
export function useView(options: HostViewOptions = {}): View {
  return useHostedView((read) => createViewHost(read, appPlatform()), options);
}

/** Calls the latest `handler` once, when the component is removed or the view around it goes. */
export function useOnDismiss(handler: (reason: DismissReason) => unknown): void {
  useView({ onDismiss: handler });
}
