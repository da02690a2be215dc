import type { RefreshSnapshot } from '@keelform/core';
import type { Scroller } from './scroller.ts';

const SIZE = 36;
const FADE = 150;

/** The default indicator. It is out of the flow, and in the page only while it has work to show. */
export interface Spinner {
  show(snapshot: RefreshSnapshot): void;
  remove(): void;
}

export function createSpinner({ element, isPage }: Scroller): Spinner {
  // Inline styles and animations need no style sheet, which a content security policy may forbid.
  const part = (css: string): HTMLElement => {
    const made = document.createElement('div');
    made.style.cssText = `all:initial;color:inherit;color-scheme:inherit;display:block;pointer-events:none;${css}`;
    return made;
  };
  const frame = part(`position:fixed;top:0;left:0;z-index:10;overflow:hidden`);
  const disc = part(
    `width:${SIZE}px;height:${SIZE}px;margin:auto;display:grid;place-items:center;border-radius:50%;` +
      'background:var(--refresh-spinner-background,Canvas);box-shadow:0 1px 4px #0005,0 0 0 1px #8883',
  );
  const ring = part(
    'width:14px;height:14px;border:2.5px solid var(--refresh-spinner-color,CanvasText);' +
      'border-radius:50%;forced-color-adjust:none',
  );
  frame.setAttribute('aria-hidden', 'true');
  frame.setAttribute('data-refresh-spinner', '');
  frame.appendChild(disc).append(ring);

  let turning: Animation | undefined;
  let leaving: ReturnType<typeof setTimeout> | undefined;
  let tracking = 0;

  /** Keeps the frame over the scroller, whose content a render may replace at any time. */
  function track(): void {
    const parent = isPage ? element.ownerDocument.body : element;
    if (frame.parentNode !== parent) parent.append(frame);
    const { style } = frame;
    if (isPage) style.width = style.height = '100%';
    else if (element.clientWidth) {
      // A transformed ancestor moves the origin of a fixed box, so go by the difference.
      const [wanted, now] = [element.getBoundingClientRect(), frame.getBoundingClientRect()];
      const scale = wanted.width / element.offsetWidth || 1;
      style.top = `${parseFloat(style.top) + (wanted.top - now.top) / scale + element.clientTop}px`;
      style.left = `${parseFloat(style.left) + (wanted.left - now.left) / scale + element.clientLeft}px`;
      style.width = `${element.clientWidth}px`;
      style.height = `${element.clientHeight}px`;
    }
    tracking = requestAnimationFrame(track);
  }

  function remove(): void {
    clearTimeout(leaving);
    cancelAnimationFrame(tracking);
    tracking = 0;
    turning?.cancel();
    frame.remove();
  }

  function show({ phase, distance, progress }: RefreshSnapshot): void {
    const calm = matchMedia('(prefers-reduced-motion: reduce)').matches;
    const held = phase === 'pulling' || phase === 'armed';
    clearTimeout(leaving);
    turning?.cancel();
    disc.style.transition = held || calm ? 'none' : `translate ${FADE}ms, opacity ${FADE}ms`;
    disc.style.translate = `0 ${distance - SIZE - 12}px`;
    disc.style.opacity = `${Math.min(1, progress * 2)}`;
    // The arc grows with the pull, and closes when letting go would refresh.
    const turns = phase === 'refreshing' ? 0.75 : phase === 'armed' ? 1 : progress * 0.85;
    ring.style.maskImage = `conic-gradient(#000 ${turns}turn, #0000 0)`;

    // A hidden page finishes no transition, so a timer ends this one.
    if (phase === 'idle') leaving = setTimeout(remove, FADE);
    else if (!tracking) track();
    if (phase === 'refreshing' && !calm) {
      turning = ring.animate(
        { rotate: ['0turn', '1turn'] },
        { duration: 800, iterations: Infinity },
      );
    }
  }

  return { show, remove };
}
