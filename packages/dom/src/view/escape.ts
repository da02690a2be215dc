import type { Cleanup, View } from '@keelform/core';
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

function isNestedIn(views: readonly View[], { parent }: View): boolean {
  return !!parent && (views.includes(parent) || isNestedIn(views, parent));
}

/** Holds back a request to close a dialog until the guards of the views in it have agreed. */
export function createCloseGuard(
  viewsIn: (dialog: HTMLDialogElement) => View[],
): (event: Event) => void {
  const asking = new WeakSet<HTMLDialogElement>();

  async function ask(dialog: HTMLDialogElement, views: readonly View[]): Promise<void> {
    asking.add(dialog);
    try {
      for (const view of views) {
        if (!isNestedIn(views, view) && !(await view.canDismiss())) return;
      }
    } finally {
      asking.delete(dialog);
    }
    // If they have all gone meanwhile, the dialog may be showing something else by now.
    if (viewsIn(dialog).some((view) => views.includes(view))) dialog.close();
  }

  function decide(event: Event): void {
    const dialog = event.currentTarget as HTMLDialogElement;
    if (event.target !== dialog || event.defaultPrevented || !event.cancelable) return;
    const views = viewsIn(dialog).filter((view) => view.guarded);
    if (views.length === 0) return;
    event.preventDefault();
    if (!asking.has(dialog)) void ask(dialog, views);
  }

  // Called in the capture phase, so that `decide` comes after the page's own listeners.
  return ({ target, currentTarget }) => {
    if (target === currentTarget && isDialog(target)) {
      target.addEventListener('cancel', decide, { once: true });
    }
  };
}

/**
 * Browsers let a page refuse one Escape for each click or key press, and close the dialog at the
 * next. Taking the key itself, and sending the `cancel` event by hand, keeps the guard in charge.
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
    if (!isDialog(dialog) || !isGuarded(dialog) || !closesOnEscape(dialog)) return;
    if (path.some(takesEscape) || dialog.querySelector(TAKES_ESCAPE)) return;
    event.preventDefault();
    if (dialog.dispatchEvent(new Event('cancel', { cancelable: true }))) dialog.close();
  }
  window.addEventListener('keydown', onKeyDown);
  return () => window.removeEventListener('keydown', onKeyDown);
}
