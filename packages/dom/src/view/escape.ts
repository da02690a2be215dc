import type { Cleanup } from '@keelform/core';
import { isDialog, isElement } from './placement.ts';

/** What takes Escape before the dialog around it. `:is` forgives a selector that is unknown. */
const TAKES_ESCAPE = ':is(select:open, input:open, :popover-open:not([popover="manual" i]))';

function closesOnEscape(dialog: HTMLDialogElement): boolean {
  const { closedBy } = dialog as { closedBy?: string };
  return dialog.open && (closedBy ? closedBy !== 'none' : dialog.matches(':modal'));
}

function takesEscape(target: EventTarget): boolean {
  if (!isElement(target)) return false;
  const { type, value } = target as HTMLInputElement;
  return (type === 'search' && value !== '') || target.matches(TAKES_ESCAPE);
}

function canBeHeldOpen(dialog: HTMLDialogElement): boolean {
  return 'closedBy' in dialog && 'CloseWatcher' in Object(dialog.ownerDocument.defaultView);
}

/** Asks to close `dialog` with a `cancel` event that can be refused. */
export function sendCancel(dialog: HTMLDialogElement): void {
  if (dialog.dispatchEvent(new Event('cancel', { cancelable: true }))) dialog.close();
}

/**
 * Browsers let a page refuse one Escape for each click or key press, and close the dialog at the
 * next. But they look at `closedby` again after the `cancel` event, so this keeps it open.
 * Returns whether the browser has that way.
 */
export function holdOpen(dialog: HTMLDialogElement): boolean {
  if (!canBeHeldOpen(dialog)) return false;
  const before = dialog.getAttribute('closedby');
  const held = new AbortController();
  function letGo(): void {
    if (held.signal.aborted) return;
    held.abort();
    if (dialog.getAttribute('closedby') !== 'none') return;
    if (before === null) dialog.removeAttribute('closedby');
    else dialog.setAttribute('closedby', before);
  }
  dialog.setAttribute('closedby', 'none');
  setTimeout(letGo);
  // The next key may overtake the timer.
  dialog.ownerDocument.addEventListener('keydown', letGo, { capture: true, signal: held.signal });
  return true;
}

/**
 * Where a dialog cannot be held open, taking the key itself keeps the guard in charge. Elsewhere
 * it is left to the browser, which alone knows whether a `CloseWatcher` comes first.
 */
export function interceptEscape(
  window: Window,
  isGuarded: (dialog: HTMLDialogElement) => boolean,
): Cleanup {
  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || event.defaultPrevented || event.isComposing) return;
    const path = event.composedPath();
    // With the focus nowhere, the backdrop tells which modal dialog is on top.
    const dialog = path.find(isDialog) ?? window.document.elementFromPoint(0, 0);
    if (!isDialog(dialog) || canBeHeldOpen(dialog)) return;
    if (!isGuarded(dialog) || !closesOnEscape(dialog)) return;
    if (path.some(takesEscape) || dialog.querySelector(TAKES_ESCAPE)) return;
    event.preventDefault();
    sendCancel(dialog);
  }
  window.addEventListener('keydown', onKeyDown);
  return () => window.removeEventListener('keydown', onKeyDown);
}
