import type { Cleanup } from '@keelform/core';
import { report } from '../report.ts';

/** The room inside an element's padding and scrollbars, in CSS pixels, before any transform. */
export interface Size {
  readonly width: number;
  readonly height: number;
}

/** Computed styles are rounded, so they differ from an observer's measure by up to this much. */
const ROUNDING = 0.05;

/**
 * Calls `listener` with the size of `element`, at once and then whenever it changes. An element
 * that is hidden or not in the document measures 0 by 0.
 */
export function observeSize(element: Element, listener: (size: Size) => void): Cleanup {
  if ((element as Partial<Node> | null | undefined)?.nodeType !== 1) {
    throw new TypeError('observeSize needs an element. Call it once the element exists.');
  }
  if (typeof listener !== 'function') throw new TypeError('The listener must be a function.');

  let last = measure(element);
  // An observer reports in step with its own window, which may not be the one that holds `element`.
  const { ResizeObserver } = element.ownerDocument.defaultView ?? window;
  const observer = new ResizeObserver((entries) => {
    for (const { contentRect } of entries) {
      const { width, height } = contentRect;
      if (Math.abs(width - last.width) + Math.abs(height - last.height) < ROUNDING) continue;
      listener((last = { width, height }));
    }
  });
  observer.observe(element);
  try {
    listener(last);
  } catch (error) {
    report(error);
  }
  return () => observer.disconnect();
}

/** What a ResizeObserver would report, without waiting a frame for it. */
function measure(element: Element): Size {
  if (!element.getClientRects().length) return { width: 0, height: 0 };
  const style = getComputedStyle(element);
  const pixels = (property: string): number => parseFloat(style.getPropertyValue(property)) || 0;

  function length(axis: string, client: number, start: string, end: string): number {
    const padding = pixels(`padding-${start}`) + pixels(`padding-${end}`);
    const border = pixels(`border-${start}-width`) + pixels(`border-${end}-width`);
    const inner = pixels(axis) - (style.boxSizing === 'border-box' ? padding + border : 0);
    // Only the client size is sure to leave out a scrollbar, but it has no fraction.
    const scrollbar = Math.round(inner + padding - client);
    const scrolls =
      style.overflow !== 'visible' && element !== element.ownerDocument.scrollingElement;
    return Math.max(0, scrolls && scrollbar > 1 ? inner - scrollbar : inner);
  }

  if (style.display === 'inline' && !element.clientWidth) return { width: 0, height: 0 };
  return {
    width: length('width', element.clientWidth, 'left', 'right'),
    height: length('height', element.clientHeight, 'top', 'bottom'),
  };
}
