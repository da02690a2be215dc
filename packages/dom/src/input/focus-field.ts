import type { Field } from '@keelform/core';
import { innerInput } from './custom.ts';
import { activeElement } from './element.ts';
import { placesOf, type FocusTarget } from './places.ts';
import { controlIn, visibleControl } from './visible.ts';

/** React Native's elements have a node type too, but no selectors. */
export const isPageElement = (target: FocusTarget): target is Element => 'matches' in target;

/** Compares two nodes for `sort`. */
export const inPageOrder = (a: Node, b: Node): number =>
  a === b ? 0 : a.compareDocumentPosition(b) & a.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;

/** What the user sees for a field, in the order of the page. */
export function visibleControlsOf(field: Field<unknown>): Element[] {
  const { controls, targets } = placesOf(field);
  const marked = [...targets].filter(isPageElement).map(controlIn);
  return (marked.length ? marked : [...controls].map(visibleControl))
    .filter(({ isConnected }) => isConnected)
    .sort(inPageOrder);
}

/** Focuses the field's handle if it has one, or else the first of `elements` that can take it. */
export function focusAmong(field: Field<unknown>, elements: readonly Element[]): boolean {
  const handle = [...placesOf(field).targets].find((target) => !isPageElement(target));
  if (handle) {
    (handle as HTMLElement).focus();
    return true;
  }
  // As with Tab, a radio group is entered at the button that is checked.
  const checked = elements.filter((one) =>
    one.matches('[type=radio]:checked,[role=radio][aria-checked=true]'),
  );
  return [...checked, ...elements].some((element) => {
    const hasFocus = (): boolean => element.contains(activeElement(element) ?? null);
    (element as HTMLElement).focus();
    // Not every custom element hands the focus on.
    if (!hasFocus()) innerInput(element)?.focus();
    return hasFocus();
  });
}

/**
 * Focuses what the user sees for a field: its focus target, or else the first of its controls that
 * can take the focus. Returns whether there was one.
 *
 * @example
 * ```ts
 * focusField(form.field('email'));
 * ```
 */
export function focusField(field: Field<unknown>): boolean {
  return focusAmong(field, visibleControlsOf(field));
}
