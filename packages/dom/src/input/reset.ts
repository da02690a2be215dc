/**
 * Calls `proceed` once the page has had its chance to cancel this event, and before the browser
 * acts on it. Call it in the capture phase.
 */
export function unlessCancelled(event: Event, proceed: () => void): void {
  const path = event.composedPath();
  for (const target of path) {
    const last = (heard: Event): void => {
      const stopped = (heard as { cancelBubble: boolean }).cancelBubble;
      const ends = stopped || !heard.bubbles || target === path.at(-1);
      if (heard === event && ends && !heard.defaultPrevented) proceed();
    };
    target.addEventListener(event.type, last, { once: true });
  }
}

/** Calls `repair` twice: a script's reset is over by the next microtask, and a button's by the next frame. */
export function afterReset(repair: () => void): void {
  queueMicrotask(repair);
  requestAnimationFrame(repair);
}
