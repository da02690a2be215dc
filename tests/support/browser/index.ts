export { dropText, ime, mouseDown, touchscreen } from './devtools.ts';
export type { Pointer, Touchscreen } from './devtools.ts';
export { fixture } from './fixture.ts';
export {
  click,
  copy,
  cut,
  engine,
  paste,
  press,
  redo,
  selectAll,
  setClipboard,
  type,
  undo,
} from './input.ts';
export { nextFrame } from './point.ts';
export type { Point, Target } from './point.ts';
