import {
  createViewHost,
  type HostViewOptions,
  type ViewHost,
  type ViewPlatform,
} from '@keelform/core';

export type { HostViewOptions, ViewHost };

const page: ViewPlatform = {
  isShown: () => !document.hidden,
  watch(view, update) {
    const { signal } = view;
    const onPageHide = ({ persisted }: PageTransitionEvent): void =>
      persisted ? view.disappear() : view.dismiss('unloaded');
    document.addEventListener('visibilitychange', update, { signal });
    window.addEventListener('pageshow', update, { signal });
    window.addEventListener('pagehide', onPageHide, { signal });
  },
};

/**
 * Makes the view of a component, for an adapter. It is visible while the framework shows the
 * component and the browser shows the page. Until the host is first told something it has no side
 * effects, and on a server it never has any.
 */
export function hostView(read: () => HostViewOptions): ViewHost {
  return createViewHost(read, typeof document === 'undefined' ? undefined : page);
}
