import { onTestFinished } from 'vitest';
import { cdp } from 'vitest/browser';
import { engine } from './input.ts';
import { nextFrame, onPage, pointOf, type Point, type Target } from './point.ts';

async function send(method: string, params: object): Promise<void> {
  if (engine !== 'chromium') {
    throw new Error(`${method} needs Chromium. Move this test to a *.chromium.test.ts file.`);
  }
  await (cdp() as { send(method: string, params: object): Promise<unknown> }).send(method, params);
}

/** An input method, acting on the focused element. */
export const ime = {
  /** Starts or updates a composition. `replace` reopens text that is there, as Android does. */
  compose: (text: string, replace?: { start: number; end: number }): Promise<void> =>
    send('Input.imeSetComposition', {
      text,
      selectionStart: text.length,
      selectionEnd: text.length,
      ...(replace && { replacementStart: replace.start, replacementEnd: replace.end }),
    }),
  /** Ends the composition with `text`. With none open, inserts it in one edit, like dictation. */
  commit: (text: string): Promise<void> => send('Input.insertText', { text }),
  cancel: (): Promise<void> => ime.compose(''),
  /** A key that the input method took: `keydown` with key code 229. */
  key: (key: string): Promise<void> =>
    send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key, windowsVirtualKeyCode: 229 }),
};

function* path(from: Point, to: Point, steps: number): Generator<Point> {
  for (let step = 1; step <= steps; step++) {
    const part = step / steps;
    yield { x: from.x + (to.x - from.x) * part, y: from.y + (to.y - from.y) * part };
  }
}

/** A finger or a mouse button that is down. */
export interface Pointer {
  moveTo(target: Target, steps?: number): Promise<void>;
  moveBy(x: number, y: number, steps?: number): Promise<void>;
  up(): Promise<void>;
}

function pointer(at: Point, move: (to: Point) => Promise<void>, up: () => Promise<void>): Pointer {
  const moveTo = async (target: Target, steps = 5): Promise<void> => {
    for (at of path(at, pointOf(target), steps)) {
      await move(at);
      // Chromium delivers moves once a frame.
      await nextFrame();
    }
  };
  return { moveTo, moveBy: (x, y, steps) => moveTo({ x: at.x + x, y: at.y + y }, steps), up };
}

export interface Touchscreen {
  /** Lands one more finger. */
  down(target: Target): Promise<Pointer>;
  /** Takes every finger away with `touchcancel`. */
  cancel(): Promise<void>;
}

/** A touch screen for one test. Fingers still down when the test ends are cancelled. */
export function touchscreen(): Touchscreen {
  const fingers = new Map<number, Point>();
  let nextId = 0;
  const dispatch = (type: string, ids: Iterable<number>): Promise<void> =>
    send('Input.dispatchTouchEvent', {
      type,
      touchPoints: Array.from(ids, (id) => ({ id, ...fingers.get(id) })),
    });
  const cancel = async (): Promise<void> => {
    if (fingers.size === 0) return;
    fingers.clear();
    await dispatch('touchCancel', []);
    await nextFrame();
  };
  onTestFinished(cancel);

  return {
    cancel,
    async down(target) {
      const id = nextId++;
      // The compositor learns of new elements and listeners only when a frame is drawn.
      await nextFrame();
      await nextFrame();
      fingers.set(id, onPage(target));
      await dispatch('touchStart', fingers.keys());
      await nextFrame();
      return pointer(
        pointOf(target),
        (to) => dispatch('touchMove', fingers.set(id, onPage(to)).keys()),
        async () => {
          await dispatch('touchEnd', [id]);
          fingers.delete(id);
          await nextFrame();
        },
      );
    },
  };
}

/** Presses the main mouse button. It is released when the test ends, if not before. */
export async function mouseDown(target: Target): Promise<Pointer> {
  let at = pointOf(target);
  let down = true;
  const dispatch = (type: string, params: object): Promise<void> =>
    send('Input.dispatchMouseEvent', { type, ...onPage(at), button: 'left', ...params });
  const up = async (): Promise<void> => {
    if (!down) return;
    down = false;
    await dispatch('mouseReleased', { buttons: 0, clickCount: 1 });
  };
  onTestFinished(up);

  await dispatch('mouseMoved', { button: 'none' });
  await dispatch('mousePressed', { buttons: 1, clickCount: 1 });
  return pointer(
    at,
    (to) => {
      at = to;
      return dispatch('mouseMoved', { buttons: 1 });
    },
    up,
  );
}

/** Drops text from outside the page. */
export async function dropText(target: Target, text: string): Promise<void> {
  const data = { items: [{ mimeType: 'text/plain', data: text }], dragOperationsMask: 1 };
  await nextFrame();
  for (const type of ['dragEnter', 'dragOver', 'drop']) {
    await send('Input.dispatchDragEvent', { type, ...onPage(target), data });
  }
  await nextFrame();
}
