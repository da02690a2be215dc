import type { Cleanup, View } from '@keelform/core';
import { holdOpen, sendCancel } from './escape.ts';

function isNestedIn(views: readonly View[], { parent }: View): boolean {
  return !!parent && (views.includes(parent) || isNestedIn(views, parent));
}

/**
 * Follows the value of the request to close `dialog` that is under way. A `cancel` event does not
 * tell it, so it is noted from the two things that can give one: a button and `requestClose`.
 */
function followRequestValue(
  dialog: HTMLDialogElement,
): [read: () => string | undefined, stop: Cleanup] {
  let argument: string | undefined;
  let command: (Event & { command?: string; source?: Element | null }) | undefined;
  const noteCommand = (event: Event): void => void (command = dialog.open ? event : undefined);
  dialog.addEventListener('command', noteCommand);

  const wraps = 'requestClose' in dialog && !Object.hasOwn(dialog, 'requestClose');
  if (wraps) {
    const requestClose = dialog.requestClose.bind(dialog);
    dialog.requestClose = (value) => {
      argument = value;
      try {
        requestClose(value);
      } finally {
        argument = undefined;
      }
    };
  }

  function read(): string | undefined {
    const pressed = command?.command === 'request-close' && !command.defaultPrevented;
    const button = pressed ? command?.source : undefined;
    command = undefined;
    return argument ?? button?.getAttribute('value') ?? undefined;
  }
  function stop(): void {
    dialog.removeEventListener('command', noteCommand);
    if (wraps) Reflect.deleteProperty(dialog, 'requestClose');
  }
  return [read, stop];
}

/** Holds back a request to close `dialog` until the guards of the views in it have agreed. */
export function guardClosing(dialog: HTMLDialogElement, viewsInside: () => View[]): Cleanup {
  const [readRequestValue, stopFollowing] = followRequestValue(dialog);
  const guardedViews = (): View[] => viewsInside().filter((view) => view.guarded);
  let requestValue: string | undefined;
  let asking = false;

  async function ask(views: readonly View[], value: string | undefined): Promise<void> {
    asking = true;
    try {
      for (const view of views) {
        if (!isNestedIn(views, view) && !(await view.canDismiss())) return;
      }
    } finally {
      asking = false;
    }
    // If they have all gone meanwhile, the dialog may be showing something else by now.
    if (viewsInside().some((view) => views.includes(view))) dialog.close(value);
  }

  function decide(event: Event): void {
    if (event.target !== dialog || event.defaultPrevented || !event.cancelable) return;
    const views = guardedViews();
    if (views.length === 0) return;
    event.preventDefault();
    if (!asking) void ask(views, requestValue);
  }

  function onCancel(event: Event): void {
    if (event.target !== dialog) return;
    requestValue = readRequestValue();
    if (!event.cancelable && guardedViews().length > 0 && holdOpen(dialog)) {
      // The page hears of the request once, from the event that it can refuse.
      event.stopImmediatePropagation();
      sendCancel(dialog);
    } else {
      // Added in the capture phase, so that it comes after the page's own listeners.
      dialog.addEventListener('cancel', decide, { once: true });
    }
  }

  dialog.addEventListener('cancel', onCancel, true);
  return () => {
    dialog.removeEventListener('cancel', onCancel, true);
    stopFollowing();
  };
}
