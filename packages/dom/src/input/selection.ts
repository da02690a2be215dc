import { diffText } from '@keelform/core';
import { activeElement, type InputElement } from './element.ts';

/** A selection. Its ends are null in the types, such as email and number, that hide it. */
export type Span = readonly [
  start: number | null,
  end: number | null,
  direction?: 'forward' | 'backward' | 'none',
];

export function selectionOf(element: InputElement): Span {
  const { selectionStart: start, selectionEnd: end } = element;
  return start === end ? [start, end] : [start, end, element.selectionDirection ?? undefined];
}

export function select(element: InputElement, span: Span): void {
  // Safari gives the focus to an element whose selection is set.
  if (span[0] === null || activeElement(element) !== element) return;
  if (element.selectionStart !== null) element.setSelectionRange(...span);
  else if (element.type === 'email') {
    const input = element as HTMLInputElement;
    input.type = 'text';
    input.setSelectionRange(...span);
    input.type = 'email';
  }
}

/** Where the offset `at` in `before` is in `after`: beside the same text, if that is still there. */
function follow(before: string, after: string, at: number): number {
  const shifted = at + after.length - before.length;
  const { start, end, text } = diffText(before, after, Math.max(0, shifted));
  if (at >= end) return shifted;
  const kept = Math.min(at, start + text.length);
  return (after.codePointAt(kept - 1) ?? 0) > 0xffff ? kept + 1 : kept;
}

/** Replaces the text, and puts the caret at `caret` or else keeps the selection where it was. */
export function writeText(element: InputElement, text: string, caret?: number): void {
  if (caret !== undefined) {
    element.value = text;
    // A write leaves the caret at the end, where it mostly belongs.
    if (element.selectionStart !== caret) select(element, [caret, caret]);
    return;
  }
  const before = element.value;
  const [start, end, direction] = selectionOf(element);
  element.value = text;
  const move = (at: number | null): number | null =>
    at === null ? at : follow(before, element.value, at);
  select(element, [move(start), move(end), direction]);
}
