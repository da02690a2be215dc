import type { InputElement } from '../input/element.ts';
import { focusedElement } from './remember-focus.ts';

/** An event, native or a framework's own, whose target holds the new value. */
export interface ChangeEventLike {
  readonly target: unknown;
  readonly preventDefault: () => void;
}

export const isEvent = (change: unknown): change is ChangeEventLike =>
  typeof (change as Partial<ChangeEventLike> | null | undefined)?.preventDefault === 'function';

/** The browser's event during which a component reports a change, if there is one. */
export function eventBehind(change: unknown): Partial<InputEvent> | undefined {
  if (isEvent(change) && 'isComposing' in change) return change as InputEvent;
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- a bare value comes with no event
  return (globalThis.window as Window | undefined)?.event;
}

/** The text control that holds `text`: the target of one of these events, or the focused one. */
export function inputHolding(text: string, ...events: unknown[]): InputElement | undefined {
  const candidates = [...events.filter(isEvent).map(({ target }) => target), focusedElement()];
  return (candidates as (InputElement | null | undefined)[]).find(
    (element): element is InputElement =>
      /^(input|textarea)$/.test(element?.localName ?? '') &&
      !/checkbox|radio/.test(element?.type ?? '') &&
      element?.value === text,
  );
}
