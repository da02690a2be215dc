import { withLatestCallbacks } from '../store/latest.ts';
import type { DismissReason, View, ViewOptions } from './types.ts';
import { createView } from './view.ts';

/** The options of a view that a component owns. */
export interface HostViewOptions extends ViewOptions {
  /**
   * False hides the view. Pass it where you hide the component yourself, as with `hidden` or CSS.
   * @default true
   */
  readonly visible?: boolean | undefined;
  /** Runs at each appearance, the first included. */
  readonly onAppear?: (() => unknown) | undefined;
  /** Runs at each disappearance, including the one that precedes dismissal. */
  readonly onDisappear?: (() => unknown) | undefined;
  /** Runs once, when the view is gone for good. */
  readonly onDismiss?: ((reason: DismissReason) => unknown) | undefined;
}

/** A component's hold on its view. */
export interface ViewHost {
  readonly view: View;
  /**
   * Says whether the framework shows the component. Call it once mounted, even if hidden, and again
   * when the `visible` option changes.
   */
  readonly setVisible: (visible: boolean) => void;
  /** Says that the framework has removed the component for good. */
  readonly remove: () => void;
}

/** What a component's view is shown in: a page, or an app. */
export interface ViewPlatform {
  readonly isShown: () => boolean;
  /** Calls `update` when `isShown` may have changed, until the view is dismissed. */
  readonly watch: (view: View, update: () => void) => void;
}

/**
 * Makes the view of a component, for an adapter. It is visible while the framework shows the
 * component and the platform is shown. Until the host is first told something it has no side
 * effects, and with no platform, as on a server, it never has any.
 */
export function createViewHost(
  read: () => HostViewOptions,
  platform: ViewPlatform | undefined,
): ViewHost {
  const view = createView(withLatestCallbacks(read));
  if (!platform) return { view, setVisible: () => undefined, remove: () => undefined };
  let shown = false;
  let connected = false;

  const update = (): void =>
    view.report({ visible: shown && (read().visible ?? true) && platform.isShown() });

  const connect = (): void => {
    if (connected) return;
    connected = true;
    view.onAppear(() => read().onAppear?.());
    view.onDisappear(() => read().onDisappear?.());
    view.onDismiss((reason) => read().onDismiss?.(reason));
    platform.watch(view, update);
  };

  return {
    view,
    setVisible(visible) {
      shown = visible;
      connect();
      update();
    },
    remove() {
      connect();
      view.report({ attached: false });
    },
  };
}
