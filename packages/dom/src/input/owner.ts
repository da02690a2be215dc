import type { Cleanup, Field } from '@keelform/core';
import type { Connection, ControlElement, InputElement } from './element.ts';

/** On an element: its field while it is bound, and afterwards the text that it was left with. */
const OWNER = /* @__PURE__ */ Symbol.for('keelform.owner');

/** On an element: its connection while it is bound. */
export const CONNECTION = /* @__PURE__ */ Symbol.for('keelform.connection');
/** On an element: tells `bindForm` that a binding of the element's own is starting, or has ended. */
export const HANDOVER = /* @__PURE__ */ Symbol.for('keelform.handover');

/** On what a binding gives to `coordinate`, which counts all other controls on their field. */
export const OWN_CONTROL = /* @__PURE__ */ Symbol.for('keelform.ownControl');
const COORDINATED = /* @__PURE__ */ Symbol.for('keelform.coordinated');

/** Whether the program has connected a control to the field itself, with `coordinate`. */
export const isCoordinated = (field: object): boolean =>
  !!(field as { [COORDINATED]?: number })[COORDINATED];

export type Owned = Element & {
  [OWNER]?: object | string;
  [CONNECTION]?: Connection | undefined;
  [HANDOVER]?: (() => void) | undefined;
};

export const ownerOf = (element: Owned | null | undefined): unknown => element?.[OWNER];

/** The field that the element is bound to now. */
export function fieldOf(element: Owned): Field<unknown> | undefined {
  const owner = ownerOf(element);
  return typeof owner === 'object' ? (owner as Field<unknown>) : undefined;
}

export function claim(element: ControlElement & Owned, field: object): Cleanup {
  element[OWNER] = field;
  return () => {
    if (element[OWNER] === field) element[OWNER] = (element as { value?: string }).value ?? '';
  };
}

/** Whether the element holds text that neither its markup nor an earlier binding put there. */
export function holdsTypedText(element: InputElement): boolean {
  const owner = ownerOf(element);
  if (typeof owner === 'object' || owner === element.value) return false;
  if (owner !== undefined) return true;
  if (element.value === element.defaultValue) return false;
  // Some types tidy what the markup gave them, and a copy shows how.
  const copy = element.cloneNode() as InputElement;
  copy.value = element.defaultValue;
  return copy.value !== element.value;
}
