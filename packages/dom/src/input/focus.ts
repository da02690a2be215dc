import type { Cleanup, Field } from '@keelform/core';
import { activeElement, isCheckable, listen } from './element.ts';
import { ownerOf } from './owner.ts';

/** Reports the element's focus to the field. `onLeave` runs after the field has heard of a blur. */
export function trackFocus(element: Element, field: Field<unknown>, onLeave?: () => void): Cleanup {
  let root: Node | undefined;
  const focus = (): void => {
    root = element.getRootNode();
    field.focus();
  };
  if (activeElement(element) === element) focus();

  const stop = listen(element, {
    focus,
    blur({ relatedTarget }) {
      // Someone who turns to another window, to copy a password say, has not left the field.
      if (activeElement(element) === element) return;
      root = undefined;
      // Nor has someone who goes on to the next box of a group.
      if (isCheckable(element) && ownerOf(relatedTarget as Element | null) === field) return;
      field.blur();
      onLeave?.();
    },
  });

  return () => {
    stop();
    // A framework may bind again at once, and a blur in between would show the errors.
    queueMicrotask(() => {
      if (root && ownerOf(activeElement(root)) !== field) field.blur();
    });
  };
}
