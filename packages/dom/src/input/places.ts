import type { Cleanup, Field } from '@keelform/core';

/** What can take the focus for a field: an element, or a component's handle. */
export type FocusTarget = Element | { focus(): void };

/** Where a field is in the page. */
export interface Places {
  /** The controls that are bound to it, or that its component has given its name. */
  readonly controls: Set<Element>;
  /** What `bindFocusTarget` was given. These go before the controls. */
  readonly targets: Set<FocusTarget>;
}

const PLACES = /* @__PURE__ */ Symbol.for('keelform.places');

export const placesOf = (field: Field<unknown>): Places =>
  ((field as { [PLACES]?: Places })[PLACES] ??= { controls: new Set(), targets: new Set() });

export function addTo<T>(set: Set<T>, member: T): Cleanup {
  set.add(member);
  return () => void set.delete(member);
}
