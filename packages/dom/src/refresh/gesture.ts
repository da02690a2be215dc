import type { Cleanup, Refresh } from '@keelform/core';
import {
  connect,
  EMPTY,
  filter,
  finalize,
  fromEvent,
  merge,
  share,
  startWith,
  switchMap,
  take,
  takeUntil,
  tap,
  type Observable,
} from 'rxjs';
import { mouseDrags, touchDrags, type Drag, type DragStep } from './drags.ts';
import { canPull, type Scroller } from './scroller.ts';
import { overrideStyle } from './style.ts';

/** How far a tap may stray. It is less than a browser lets a finger go before it scrolls. */
const SLOP = 8;

/** Turns the downward drags on a scroller into calls on `refresh`, and leaves all others alone. */
export function followPulls(scroller: Scroller, refresh: Refresh, mouse: boolean): Cleanup {
  const surface = scroller.isPage ? scroller.element.ownerDocument : scroller.element;
  const moves = fromEvent<TouchEvent>(surface, 'touchmove', { passive: false }).pipe(share());
  // A touch can be cancelled only if a listener was there before it began.
  const subscription = moves.subscribe();
  // Following the mouse holds back native drags, so it is done only where a pull could begin.
  const presses = mouseDrags(surface).pipe(filter((drag) => canPull(scroller, drag)));
  const pulls = merge(touchDrags(surface, moves), mouse ? presses : EMPTY).pipe(
    switchMap((drag) =>
      drag.steps.pipe(
        connect((steps) =>
          // The first step beyond a tap decides, for the whole drag.
          steps.pipe(
            filter((step) => step.type === 'move' && Math.hypot(step.x, step.y) >= SLOP),
            take(1),
            filter((first) => isPull(first) && canPull(scroller, drag)),
            switchMap((first) => pull(steps.pipe(startWith(first)), drag, scroller, refresh)),
          ),
        ),
      ),
    ),
  );
  subscription.add(pulls.subscribe());
  return () => subscription.unsubscribe();
}

function isPull(step: DragStep): boolean {
  if (step.type !== 'move') return false;
  const { cancelable, defaultPrevented, changedTouches } = step.event as Event &
    Partial<TouchEvent>;
  const pinching = !!changedTouches && changedTouches.length > 1;
  return step.y > Math.abs(step.x) && cancelable && !defaultPrevented && !pinching;
}

function pull(
  steps: Observable<DragStep>,
  { byMouse }: Drag,
  { element }: Scroller,
  refresh: Refresh,
): Observable<DragStep> {
  const letGo = byMouse ? holdMouse(element) : undefined;
  let distance = 0;
  // A pull that the program ended, or that a running refresh ignored, stays over.
  const isOver = (): boolean =>
    distance > 0 && !['pulling', 'armed'].includes(refresh.getSnapshot().phase);

  return steps.pipe(
    tap((step) => {
      if (step.type === 'release') refresh.release();
      if (step.type !== 'move') return;
      // Above its starting point the finger scrolls, and its events can then not be cancelled.
      const held = step.y > 0 && step.event.cancelable;
      if (held) step.event.preventDefault();
      if (!isOver()) refresh.pull((distance = held ? step.y : 0));
    }),
    finalize(() => {
      letGo?.();
      refresh.cancel();
    }),
  );
}

/** Keeps a mouse pull from selecting text, and from ending in a click. */
function holdMouse(element: HTMLElement): Cleanup {
  const document = element.ownerDocument;
  const property = 'userSelect' in element.style ? 'user-select' : '-webkit-user-select';
  const restore = overrideStyle(document.documentElement, property, 'none');
  document.getSelection()?.removeAllRanges();

  // The button may still be down when the pull ends, so this ends with the press, not the pull.
  const on = (type: string): Observable<Event> => fromEvent(document, type, { capture: true });
  on('click')
    .pipe(
      takeUntil(
        merge(
          on('mousedown'),
          on('mouseup').pipe(switchMap(() => new Promise((end) => setTimeout(end)))),
        ),
      ),
    )
    .subscribe((click) => {
      // A click by key or script has no count.
      if (!(click as MouseEvent).detail) return;
      click.preventDefault();
      click.stopPropagation();
    });
  return restore;
}
