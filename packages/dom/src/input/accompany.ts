import type { Cleanup, Field } from '@keelform/core';
import { wireAria } from './aria.ts';
import { isPageElement } from './focus-field.ts';
import { trackFocus } from './focus.ts';
import { adviseInput } from './formatted.ts';
import { addTo, placesOf } from './places.ts';
import { visibleControl } from './visible.ts';

interface AccompanyOptions {
  readonly errorElement?: Element | string | null | undefined;
  readonly onLeave?: () => void;
}

/** What a field's control gets whoever handles its value: a place, focus reports and ARIA. */
export function accompany(
  element: Element,
  field: Field<unknown>,
  { errorElement, onLeave }: AccompanyOptions = {},
): Cleanup[] {
  const { controls, targets } = placesOf(field);
  // An element that was marked as the target leaves nothing to look for.
  const find = (): Element =>
    [...targets].some(isPageElement) ? element : visibleControl(element);
  return [
    addTo(controls, element),
    adviseInput(element, field),
    trackFocus(element, field, onLeave),
    wireAria(find, field, errorElement),
  ];
}
