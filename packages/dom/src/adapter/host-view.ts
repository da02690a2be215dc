import {
  createView,
  withLatestCallbacks,
  type DismissReason,
  type View,
  type ViewOptions,
} from '@keelform/core';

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

/**
 * Makes the view of a component, for an adapter. It is visible while the framework shows the
 * component and the browser shows the page. Until the host is first told something it has no side
 * effects, and on a server it never has any.
 */
export function hostView(read: () => HostViewOptions): ViewHost {
  const view = createView(withLatestCallbacks(read));
  let shown = false;
  let connected = false;

  const update = (): void =>
    view.report({ visible: shown && (read().visible ?? true) && !document.hidden });

  function connect(): void {
    if (connected) return;
    connected = true;
    view.onAppear(() => read().onAppear?.());
    view.onDisappear(() => read().onDisappear?.());
    view.onDismiss((reason) => read().onDismiss?.(reason));

    const { signal } = view;
    const onPageHide = ({ persisted }: PageTransitionEvent): void =>
      persisted ? view.disappear() : view.dismiss('unloaded');
    document.addEventListener('visibilitychange', update, { signal });
    window.addEventListener('pageshow', update, { signal });
    window.addEventListener('pagehide', onPageHide, { signal });
  }

  const inBrowser = (work: () => void): void => {
    if (typeof document === 'undefined') return;
    connect();
    work();
  };

  return {
    view,
    setVisible(visible) {
      shown = visible;
      inBrowser(update);
    },
    remove: () => inBrowser(() => view.report({ attached: false })),
  };
}
