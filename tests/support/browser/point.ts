/** A place in the test's viewport, as `clientX` and `clientY` give it. */
export interface Point {
  x: number;
  y: number;
}

/** A point, or an element standing for its centre. */
export type Target = Point | Element;

export function pointOf(target: Target): Point {
  if (!(target instanceof Element)) return target;
  const { left, top, width, height } = target.getBoundingClientRect();
  return { x: left + width / 2, y: top + height / 2 };
}

/** Tests run in a frame, and drivers aim at the page around it. */
export function onPage(target: Target): Point {
  const { x, y } = pointOf(target);
  const frame = window.frameElement?.getBoundingClientRect();
  if (!frame) return { x, y };
  const scale = frame.width / window.innerWidth;
  return { x: frame.left + x * scale, y: frame.top + y * scale };
}

export const nextFrame = (): Promise<void> =>
  new Promise((resolve) => requestAnimationFrame(() => resolve()));
