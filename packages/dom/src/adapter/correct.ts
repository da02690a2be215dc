import type { EditResult } from '@keelform/core';
import type { InputElement } from '../input/element.ts';
import { select, selectionOf, writeText } from '../input/selection.ts';

/** A framework writes nothing after a refused edit, and loses the caret after a cut one. */
export function correct(element: InputElement, { value, caret }: EditResult): void {
  if (element.value !== value) writeText(element, value, caret);
}

/**
 * Some components put the caret where they think best once they have rendered. They are done by the
 * time that the user's `input` event has bubbled to the document.
 */
export function keepSelection(element: InputElement, event: Partial<Event>): void {
  const [text, selection] = [element.value, selectionOf(element)];
  const restore = (): void => {
    if (element.value === text) select(element, selection);
  };
  const onBubbled = (heard: Event): void => {
    if (heard !== event) return;
    restore();
    // Firefox may run no microtask between the listeners, so the render is yet to come.
    if (heard.isTrusted) queueMicrotask(restore);
  };
  element.ownerDocument.addEventListener('input', onBubbled, { once: true });
}
