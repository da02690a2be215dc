import type { Field } from '@keelform/core';
import { activeElement, listen } from './element.ts';

const POPUP = '[role=listbox],[role=dialog],[role=menu],[role=grid],[role=tree]';
const OPENER = '[aria-expanded=true],[aria-haspopup]';

/** Whether a blur leaves the user at the same control, which is `scope` and all inside it. */
export function staysAt(scope: Element, { target, relatedTarget }: FocusEvent): boolean {
  // Someone who turns to another window, to copy a password say, has not left the field.
  if (activeElement(target as Element) === target) return true;
  const next = relatedTarget as Element | null | undefined;
  if (next?.nodeType !== 1) return false;
  if (scope.contains(next)) return true;
  // Nor has someone who opens its list or its calendar.
  const popup = next.closest(POPUP);
  return (
    !!popup && !popup.contains(scope) && (scope.matches(OPENER) || !!scope.querySelector(OPENER))
  );
}

/**
 * Calls `leave` for a blur, unless that only came of the page's moving the field's row. Chromium
 * blurs such an input, and a half-typed `12.` would be rewritten.
 */
export function unlessRowMoved(element: Element, field: Field<unknown>, leave: () => void): void {
  // The form's observer or the adapter gives the focus back, in a microtask queued after this one.
  if (/\.\d/.test(field.path ?? '')) {
    queueMicrotask(() => queueMicrotask(() => activeElement(element) === element || leave()));
  } else leave();
}

/** While a mouse button is down: the blurs that wait for it to come up. */
let waiting: Map<Field<unknown>, () => void> | undefined;

function notePress({ target, currentTarget }: Event): void {
  // These take the focus, or open, as the button goes down. A menu swallows its coming up.
  const { type = '' } = target as Partial<HTMLInputElement>;
  if (waiting || /^(text|select|email|password|number|search|tel|url)/.test(type)) return;
  const blurs = (waiting = new Map<Field<unknown>, () => void>());
  const release = (): void => {
    stop();
    waiting = undefined;
    blurs.forEach((blur) => blur());
  };
  const stop = listen(currentTarget as EventTarget, {
    mouseup: release,
    dragstart: release,
    contextmenu: release,
    keydown: release,
  });
}

export function enterField(field: Field<unknown>, page?: Document): void {
  waiting?.delete(field);
  // The same listener is added only once.
  page?.addEventListener('mousedown', notePress, true);
  field.focus();
}

/** An error that shows between a button's going down and up can move it, and the click is lost. */
export function leaveField(field: Field<unknown>): void {
  const { errors, shownErrors } = field.getSnapshot();
  if (waiting && errors.length > shownErrors.length) waiting.set(field, () => field.blur());
  else field.blur();
}
