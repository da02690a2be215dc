import type { Cleanup } from '@keelform/core';
import { typeOf } from './custom.ts';

/** An element that `bindInput` binds. */
export type InputElement = HTMLInputElement | HTMLTextAreaElement;

/** An element that `bindControl` binds. */
export type ControlElement = InputElement | HTMLSelectElement;

/** A form-associated custom element, which `bindControl` binds too. */
export type CustomControlElement = HTMLElement &
  ({ value: unknown } | { checked: boolean } | { selected: boolean });

/** An element that follows a field. */
export interface Connection {
  /** Reads the element again, in case something has filled it in with no event. */
  readonly sync: () => void;
  /** Reads it again if the page's own listeners have changed it after an edit. */
  readonly reread?: (event: InputEvent) => void;
  /** Makes the field's value the element's default, which is what a reset shows. */
  readonly pin: () => void;
  readonly disconnect: Cleanup;
}

/** A connection that can undo what a change of markup has done to the control. */
export interface Repairable extends Connection {
  readonly repair: () => void;
}

type Listeners = {
  readonly [Type in keyof HTMLElementEventMap]?: (event: HTMLElementEventMap[Type]) => void;
};

/** Listens, by default in the capture phase so that the page's own listeners find the field up to date. */
export function listen(target: EventTarget, listeners: Listeners, capture = true): Cleanup {
  const byType = listeners as Record<string, EventListener | null>;
  for (const type in byType) target.addEventListener(type, byType[type] ?? null, capture);
  return () => {
    for (const type in byType) target.removeEventListener(type, byType[type] ?? null, capture);
  };
}

/** The focused element in the document or shadow root of `node`, even in a background window. */
export function activeElement(node: Node): Element | null | undefined {
  return (node.getRootNode() as Partial<Document>).activeElement;
}

/** The legacy key code: it alone marks a key that an IME took, and finds Z on a Cyrillic layout. */
export const keyCode = (event: KeyboardEvent): number => (event as { keyCode: number }).keyCode;

/** Whether a `beforeinput` shows that no composition is going on. */
export const isOutsideComposition = (event: InputEvent): boolean =>
  !event.isComposing && !/Composition/.test(event.inputType);

/** The `inputType` that stands for a whole composition, once it has ended. */
export const COMPOSED = 'insertFromComposition';

/** Safari ends a composition before the Enter that confirmed it, which would then submit. */
export function holdImeEnter(event: KeyboardEvent): boolean {
  const confirms = event.key === 'Enter' && !event.isComposing && keyCode(event) === 229;
  if (confirms && (event.target as Element).localName === 'input') event.preventDefault();
  return confirms;
}

export const isCheckable = (
  element: Element,
): element is HTMLInputElement & { type: 'checkbox' | 'radio' } =>
  /checkbox|radio/.test(typeOf(element));
