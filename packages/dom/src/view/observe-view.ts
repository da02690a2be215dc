import type { Cleanup, View } from '@keelform/core';
import { isElement } from './placement.ts';
import { Watcher } from './watcher.ts';

/** The options of {@link observeView}. */
export interface ObserveViewOptions {
  /**
   * Says that the host detaches this element and keeps it for later. Leaving the document then only
   * hides the view and those inside it, and the host dismisses it when it drops the element.
   * @default false
   */
  readonly keepAlive?: boolean | undefined;
}

// The watcher is kept on its window, and only while it has views.
const WATCHER = /* @__PURE__ */ Symbol.for('keelform.view-watcher');

/**
 * Reports to `view` what happens to `element`.
 *
 * The view is hidden while the element is not drawn or the page is in the background, and dismissed
 * when the element is removed, a dialog or popover around it closes, or the page is unloaded. Escape
 * on a dialog around it asks the view's guards. The clean-up stops watching and leaves the view as
 * it is; dismissal calls it for you.
 */
export function observeView(
  element: Element,
  view: View,
  { keepAlive = false }: ObserveViewOptions = {},
): Cleanup {
  if (!isElement(element)) {
    throw new TypeError(
      'observeView needs an element. If it comes from a ref, wait until it is set.',
    );
  }
  if (typeof (view as Partial<View> | null | undefined)?.report !== 'function') {
    throw new TypeError('observeView needs a view from createView as its second argument.');
  }
  // The content of a template belongs to a document that has no window.
  const host: Window & { [WATCHER]?: Watcher } = element.ownerDocument.defaultView ?? window;
  const watcher = (host[WATCHER] ??= new Watcher(host, () =>
    Reflect.deleteProperty(host, WATCHER),
  ));
  return watcher.add(element, view, keepAlive);
}
