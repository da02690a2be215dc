import { filter, fromEvent, map, merge, takeWhile, type Observable } from 'rxjs';

/** One step of a drag. `x` and `y` are measured from where it began. */
export type DragStep =
  | { readonly type: 'move'; readonly x: number; readonly y: number; readonly event: Event }
  | { readonly type: 'release' | 'cancel' };

/** A finger or the mouse, from the moment it goes down. */
export interface Drag {
  readonly byMouse: boolean;
  /** What it went down on, from the innermost element outwards, through shadow roots. */
  readonly path: readonly HTMLElement[];
  /** Completes after a release or a cancel. */
  readonly steps: Observable<DragStep>;
}

const release = (): DragStep => ({ type: 'release' });
const cancel = (): DragStep => ({ type: 'cancel' });
const untilEnd = (...steps: Observable<DragStep>[]): Observable<DragStep> =>
  merge(...steps).pipe(takeWhile((step) => step.type === 'move', true));
const pathOf = (event: Event): HTMLElement[] =>
  event.composedPath().filter((node): node is HTMLElement => (node as Node).nodeType === 1);

/**
 * The drags of the first finger down. Pointer events would not do: only a touch event can stop
 * the browser from scrolling once the direction is known.
 */
export function touchDrags(surface: EventTarget, moves: Observable<TouchEvent>): Observable<Drag> {
  return fromEvent<TouchEvent>(surface, 'touchstart', { passive: true }).pipe(
    filter((start) => start.touches.length === 1),
    map((start) => {
      const { identifier, clientX, clientY } = start.touches[0] as Touch;
      const finger = (touches: TouchList): Touch | undefined =>
        Array.from(touches).find((touch) => touch.identifier === identifier);
      const path = pathOf(start);
      // A touch keeps its target when a render removes that, and its events then bubble nowhere.
      const [target] = path as [HTMLElement];
      const onTarget = (type: string): Observable<TouchEvent> =>
        fromEvent<TouchEvent>(target, type, { passive: false });
      const lifted = (event: TouchEvent): boolean => !!finger(event.changedTouches);

      const steps = untilEnd(
        merge(moves, onTarget('touchmove').pipe(filter(() => !target.isConnected))).pipe(
          map((event): DragStep => {
            const touch = finger(event.touches);
            if (!touch) return cancel();
            return { type: 'move', x: touch.clientX - clientX, y: touch.clientY - clientY, event };
          }),
        ),
        onTarget('touchend').pipe(filter(lifted), map(release)),
        onTarget('touchcancel').pipe(filter(lifted), map(cancel)),
      );
      return { byMouse: false, path, steps };
    }),
  );
}

/** The drags of the main button, less those that extend a selection or open a menu. */
export function mouseDrags(surface: EventTarget): Observable<Drag> {
  return fromEvent<MouseEvent>(surface, 'mousedown').pipe(
    filter(
      ({ button, detail, shiftKey, ctrlKey }) => !button && detail < 2 && !shiftKey && !ctrlKey,
    ),
    filter((start) => !start.defaultPrevented),
    map((start) => {
      const view = start.view ?? window;
      const on = <E extends Event>(type: string): Observable<E> =>
        fromEvent<E>(view, type, { capture: true });
      // Firefox may start a native drag before it reports any move.
      let downward = true;

      const steps = untilEnd(
        on<MouseEvent>('mousemove').pipe(
          map((event): DragStep => {
            const [x, y] = [event.clientX - start.clientX, event.clientY - start.clientY];
            downward = y >= Math.abs(x);
            // The button may have come up over another frame.
            return event.buttons & 1 ? { type: 'move', x, y, event } : cancel();
          }),
        ),
        // Links and images are dragged by default, which would end the mouse events.
        on('dragstart').pipe(
          filter((event) => {
            if (downward) event.preventDefault();
            return !downward;
          }),
          map(cancel),
        ),
        on<MouseEvent>('mouseup').pipe(
          filter(({ button }) => !button),
          map(release),
        ),
        on<KeyboardEvent>('keydown').pipe(
          filter(({ key }) => key === 'Escape'),
          map(cancel),
        ),
        fromEvent(view, 'blur').pipe(map(cancel)),
      );
      return { byMouse: true, path: pathOf(start), steps };
    }),
  );
}
