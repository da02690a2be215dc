/** Notices boxes that come and go with no mutation near them, as under a media query. */
export interface Probe {
  readonly add: (element: Element) => void;
  readonly remove: (element: Element) => void;
  readonly stop: () => void;
}

const EVERYWHERE = '10000000px';

/**
 * With margins this wide, an element intersects for as long as it has a box, even an inline or
 * empty one. Size is watched only where that tells nothing, since the element is hidden or clipped:
 * a ResizeObserver on the others would trip the loop limit of the page's own observers.
 */
export function createProbe(document: Document, onChange: (element: Element) => void): Probe {
  // Simulated DOMs have no layout, and neither observer.
  if (typeof IntersectionObserver === 'undefined') {
    const nothing = (): void => undefined;
    return { add: nothing, remove: nothing, stop: nothing };
  }

  const watched = new Set<Element>();
  const sizes = new ResizeObserver((entries) => {
    // In a later task, for the same limit: a view's handlers may change the layout.
    setTimeout(() => entries.forEach(({ target }) => onChange(target)));
  });
  const boxes = new IntersectionObserver(
    (entries) => {
      for (const { target, isIntersecting } of entries) {
        if (isIntersecting || !watched.has(target)) sizes.unobserve(target);
        else sizes.observe(target);
        onChange(target);
      }
    },
    { root: document, rootMargin: EVERYWHERE, scrollMargin: EVERYWHERE },
  );

  return {
    add(element) {
      watched.add(element);
      boxes.observe(element);
    },
    remove(element) {
      if (!watched.delete(element)) return;
      boxes.unobserve(element);
      sizes.unobserve(element);
    },
    stop() {
      boxes.disconnect();
      sizes.disconnect();
    },
  };
}
