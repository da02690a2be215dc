import type { Cleanup, Field } from '@keelform/core';
import { activeElement, isCheckable, listen } from './element.ts';
import { enterField, leaveField, staysAt, unlessRowMoved } from './leave.ts';
import { placesOf } from './places.ts';

/** Reports the focus in an element to the field. `onLeave` runs when the user has left it. */
export function trackFocus(element: Element, field: Field<unknown>, onLeave?: () => void): Cleanup {
  const { controls, targets } = placesOf(field);
  const showsField = (other: unknown): boolean =>
    controls.has(other as Element) ||
    [...targets].some((target) => (target as Partial<Node>).contains?.(other as Node | null));

  let root: Node | undefined;
  const focus = (): void => {
    root = element.getRootNode();
    enterField(field, element.ownerDocument);
  };
  if (element.contains(activeElement(element) ?? null)) focus();

  const stop = listen(element, {
    focus,
    blur(event) {
      if (staysAt(element, event)) return;
      root = undefined;
      // Someone who goes on to the next box of a group has not left the field.
      if (isCheckable(element) && showsField(event.relatedTarget)) return;
      const leave = (): void => {
        leaveField(field);
        onLeave?.();
      };
      if (field.format && !event.relatedTarget) unlessRowMoved(element, field, leave);
      else leave();
    },
  });

  return () => {
    stop();
    // A framework may bind again at once, and a blur in between would show the errors.
    queueMicrotask(() => {
      if (root && !showsField(activeElement(root) ?? null)) field.blur();
    });
  };
}
