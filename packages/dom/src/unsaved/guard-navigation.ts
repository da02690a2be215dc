import type { Cleanup, View } from '@keelform/core';
import { listen } from '../input/element.ts';

const isOtherPage = (url: URL): boolean =>
  url.origin === location.origin &&
  url.pathname + url.search !== location.pathname + location.search;

/** The link that a click follows to another page of this site, in this tab. */
function linkLeavingBy(event: MouseEvent): HTMLAnchorElement | undefined {
  if (event.button || event.metaKey || event.ctrlKey || event.shiftKey || event.altKey)
    return undefined;
  const link = event.composedPath().find((node) => node instanceof HTMLAnchorElement);
  if (link?.origin !== location.origin || link.hasAttribute('download')) return undefined;
  return /^(_self)?$/.test(link.target) && isOtherPage(new URL(link.href)) ? link : undefined;
}

/**
 * Asks the guards of `view` before a link, Back or Forward leaves the page, for a router that has
 * no way to block a navigation, such as that of Next.js. A hidden view is not asked. Before you
 * navigate from code, await `view.canDismiss()` yourself.
 *
 * @example
 * ```ts
 * guardUnsaved(form, view, () => confirm('Leave without saving?'));
 * guardNavigation(view);
 * ```
 */
export function guardNavigation(view: View): Cleanup {
  if (!('canDismiss' in Object(view))) {
    throw new TypeError('guardNavigation needs a view, such as createView() makes.');
  }
  if (typeof window === 'undefined') return () => undefined;

  const { navigation } = window as { navigation?: Navigation };
  /** The link, or the key of the history entry, that the guards have agreed to. */
  let agreed: HTMLAnchorElement | string | undefined;
  /** Attempts that are made while a question is open share its answer, and the last one goes. */
  let latest: Event | undefined;

  function hold(event: Event, target: HTMLAnchorElement | string, repeat: () => void): void {
    const passes = target === agreed;
    agreed = undefined;
    if (passes || !view.guarded || view.getSnapshot().phase === 'hidden') return;
    event.preventDefault();
    event.stopImmediatePropagation();
    latest = event;
    // A traversal that starts while the cancelled one is still being dispatched is dropped with it.
    setTimeout(() => {
      void view.canDismiss().then((allowed) => {
        if (!allowed || latest !== event) return;
        agreed = target;
        repeat();
      });
    });
  }

  function click(event: MouseEvent): void {
    const link = linkLeavingBy(event);
    // The dialog that has asked may have replaced the link, whose router then no longer hears it.
    if (link)
      hold(event, link, () => (link.isConnected ? link.click() : location.assign(link.href)));
  }

  function navigate(event: NavigateEvent): void {
    const { key, url, sameDocument } = event.destination;
    if (event.navigationType !== 'traverse' || !event.cancelable || !sameDocument) return;
    if (isOtherPage(new URL(url))) hold(event, key, () => navigation?.traverseTo(key));
  }

  navigation?.addEventListener('navigate', navigate);
  const releases = [
    listen(window, { click }),
    () => navigation?.removeEventListener('navigate', navigate),
  ];
  const stop = (): void => {
    latest = undefined;
    for (const release of releases) release();
  };
  releases.push(view.onDismiss(stop));
  return stop;
}
