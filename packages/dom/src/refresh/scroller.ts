import type { Drag } from './drags.ts';

/** What a pull to refresh is bound to. */
export interface Scroller {
  /** Carries the attribute and the variables. For the page, it is the root unless given the body. */
  readonly element: HTMLElement;
  readonly isPage: boolean;
}

/** Layers that cover a scroller, wherever they are in the tree. */
const LAYER = 'dialog, [aria-modal="true"], [popover]';

export function toScroller(target: HTMLElement | Document | Window): Scroller {
  const given = target as Partial<Window & Document> | null | undefined;
  // A form's controls become its properties, so an element is told by its type.
  const element =
    given?.nodeType === 1 ? (target as HTMLElement) : (given?.document ?? given)?.documentElement;
  if (!element) {
    throw new TypeError(
      'bindPullToRefresh needs an element, or window for the page. Call it once the element exists.',
    );
  }
  const { documentElement, body } = element.ownerDocument;
  return {
    element,
    isPage: element === documentElement || (element === body && !scrollsItself(body)),
  };
}

/** Whether a downward drag would otherwise do nothing: all is at its top, and nothing claims it. */
export function canPull({ element, isPage }: Scroller, { path, byMouse }: Drag): boolean {
  const { body, defaultView, documentElement } = element.ownerDocument;
  if (isPage && (defaultView?.visualViewport?.pageTop ?? 0) >= 1) return false;
  const inside = path.slice(0, path.indexOf(isPage ? documentElement : element));
  return (
    ![element, ...inside].some(isScrolled) &&
    !inside.some((inner) => inner !== body && claimsDrag(inner, byMouse)) &&
    (isPage || !isTopCovered(element))
  );
}

/** Whether anything around `element` has room to scroll. */
export function isInScrollingArea(element: HTMLElement): boolean {
  return ancestors(element).some((outer) =>
    outer === outer.ownerDocument.scrollingElement ? overflows(outer) : canScroll(outer),
  );
}

/** The dialog or popover that `element` is, or is in. */
export function layerAround(element: HTMLElement): Element | undefined {
  return [element, ...ancestors(element)].find((outer) => outer.matches(LAYER));
}

function claimsDrag(element: HTMLElement, byMouse: boolean): boolean {
  const { touchAction, overscrollBehaviorY } = getComputedStyle(element);
  return (
    element.matches(LAYER) ||
    !/auto|manipulation|pan-y|pan-up/.test(touchAction) ||
    (/contain|none/.test(overscrollBehaviorY) && canScroll(element)) ||
    (byMouse &&
      (element.isContentEditable || element.matches('input, textarea, select, [draggable="true"]')))
  );
}

function isScrolled(element: HTMLElement): boolean {
  const { scrollTop, scrollHeight, clientHeight } = element;
  // A reversed column counts from its bottom, so its top is negative.
  const reversed =
    canScroll(element) && getComputedStyle(element).flexDirection === 'column-reverse';
  return scrollTop - (reversed ? clientHeight - scrollHeight : 0) >= 1;
}

/** Whether an outer scroller has carried the top of `element` out of sight. */
function isTopCovered(element: HTMLElement): boolean {
  const { top } = element.getBoundingClientRect();
  return ancestors(element).some(
    (outer) => outer.scrollTop > 0 && top + 1 < Math.max(0, outer.getBoundingClientRect().top),
  );
}

function canScroll(element: Element): boolean {
  return overflows(element) && /auto|scroll/.test(getComputedStyle(element).overflowY);
}

function overflows(element: Element): boolean {
  return element.scrollHeight > element.clientHeight;
}

/** The body's overflow goes to the viewport, unless the root has one of its own. */
function scrollsItself(body: HTMLElement): boolean {
  return [body, body.ownerDocument.documentElement].every(
    (element) => getComputedStyle(element).overflowY !== 'visible',
  );
}

function ancestors(element: Element): Element[] {
  const parent =
    element.assignedSlot ??
    element.parentElement ??
    (element.parentNode as Partial<ShadowRoot> | null)?.host;
  return parent ? [parent, ...ancestors(parent)] : [];
}
