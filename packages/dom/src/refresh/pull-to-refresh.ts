import {
  translateMessage,
  type Cleanup,
  type Refresh,
  type RefreshSnapshot,
  type TranslateOptions,
} from '@keelform/core';
import { createAnnouncer } from './announcer.ts';
import { followPulls } from './gesture.ts';
import { isInScrollingArea, toScroller, type Scroller } from './scroller.ts';
import { createSpinner } from './spinner.ts';
import { overrideStyle } from './style.ts';

const ENGLISH = { refreshing: 'Refreshing', refreshed: 'Refreshed', failed: 'Refresh failed' };

/** The options of {@link bindPullToRefresh}. */
export interface BindPullToRefreshOptions extends TranslateOptions {
  /**
   * Shows the default spinner over the top of the scroller.
   * @default false
   */
  readonly spinner?: boolean | undefined;
  /**
   * Lets the mouse pull. Turn it off where a downward drag should select text.
   * @default true
   */
  readonly mouse?: boolean | undefined;
  /**
   * What a screen reader says. Each is read when it is needed, and an empty one says nothing.
   * These come before `translate`.
   * @default { refreshing: 'Refreshing', refreshed: 'Refreshed', failed: 'Refresh failed' }
   */
  readonly messages?:
    | Readonly<Partial<Record<'refreshing' | 'refreshed' | 'failed', string | undefined>>>
    | undefined;
}

/**
 * Lets a finger or the mouse pull `scroller` down from its top to refresh. Pass `window` for the
 * page. The scroller gets `data-refresh` (the phase), `--refresh-distance` and `--refresh-progress`.
 * The binding ends with the refresh, or when its clean-up is called.
 */
export function bindPullToRefresh(
  scroller: HTMLElement | Document | Window,
  refresh: Refresh,
  options: BindPullToRefreshOptions = {},
): Cleanup {
  const target = toScroller(scroller);
  if (typeof (refresh as Partial<Refresh> | null | undefined)?.pull !== 'function') {
    throw new TypeError('bindPullToRefresh needs what createRefresh returned, after the scroller.');
  }
  const { element } = target;
  const announcer = createAnnouncer(element);
  const spinner = options.spinner ? createSpinner(target) : undefined;
  let wasRefreshing = false;

  function show(snapshot: RefreshSnapshot): void {
    const { phase, distance, progress, error } = snapshot;
    element.setAttribute('data-refresh', phase);
    element.style.setProperty('--refresh-distance', `${distance}px`);
    element.style.setProperty('--refresh-progress', `${progress}`);
    spinner?.show(snapshot);

    if (wasRefreshing === (phase === 'refreshing')) return;
    wasRefreshing = !wasRefreshing;
    const news = wasRefreshing ? 'refreshing' : error === undefined ? 'refreshed' : 'failed';
    const message = { code: `refresh.${news}`, params: {}, text: ENGLISH[news] } as const;
    announcer.say(options.messages?.[news] ?? translateMessage(message, options.translate));
  }

  const cleanups = [
    followPulls(target, refresh, options.mouse ?? true),
    containOverscroll(target),
    () => {
      announcer.remove();
      spinner?.remove();
      element.removeAttribute('data-refresh');
      element.style.removeProperty('--refresh-distance');
      element.style.removeProperty('--refresh-progress');
    },
  ];
  function unbind(): void {
    for (const cleanup of cleanups.splice(0)) cleanup();
  }

  show(refresh.getSnapshot());
  cleanups.unshift(refresh.subscribe(show, unbind).unsubscribe);
  return unbind;
}

/**
 * Turns off the browser's own pull to refresh. Where that would also stop a scroll from passing on
 * to an outer scroller, it is left to the gesture, which cancels the touches that it takes.
 */
function containOverscroll({ element, isPage }: Scroller): Cleanup {
  const box = isPage ? element.ownerDocument.documentElement : element;
  let restore: Cleanup | undefined;
  function decide(): void {
    if (isInScrollingArea(box)) {
      restore?.();
      restore = undefined;
    } else if (!/contain|none/.test(getComputedStyle(box).overscrollBehaviorY)) {
      restore ??= overrideStyle(box, 'overscroll-behavior-y', 'contain');
    }
  }
  decide();
  // The page may have grown since. Each touch enters anew, and so does the mouse before its wheel.
  box.addEventListener('pointerenter', decide);
  return () => {
    box.removeEventListener('pointerenter', decide);
    restore?.();
  };
}
