import type { Cleanup, Field } from '@keelform/core';
import { wireAria } from '../input/aria.ts';
import { expectField } from '../input/bind-element.ts';
import { pageComponents } from '../input/components.ts';
import { isPageElement } from '../input/focus-field.ts';
import { trackFocus } from '../input/focus.ts';
import { adviseInput } from '../input/formatted.ts';
import type { BindInputOptions } from '../input/options.ts';
import { addTo, placesOf, type FocusTarget } from '../input/places.ts';
import { isSecretControl } from '../input/secret.ts';
import { followRequired } from '../input/state.ts';
import { controlIn } from '../input/visible.ts';

/** The options of {@link bindFocusTarget}. */
export type FocusTargetOptions = Pick<BindInputOptions, 'errorElement'>;

function listAsTargeted(field: Field<unknown>): Cleanup {
  const { targeted } = pageComponents();
  targeted.add(field);
  return () => {
    if (!placesOf(field).targets.size) targeted.delete(field);
  };
}

/**
 * Marks a component's element as what the user sees for a field. The control that it is, or wraps,
 * gets the focus on an error and the ARIA state, and its focus and blur are reported. A handle that
 * only has `focus()` gets only the focus. The value is not touched.
 */
export function bindFocusTarget(
  target: FocusTarget,
  field: Field<unknown>,
  options: FocusTargetOptions = {},
): Cleanup {
  expectField(field, 'A focus target');
  if (typeof (target as Partial<HTMLElement> | null)?.focus !== 'function') {
    throw new TypeError('A focus target must be an element, or have a focus() method.');
  }
  const releases = [addTo(placesOf(field).targets, target)];
  const unbind = (): void => releases.splice(0).forEach((release) => release());

  if (typeof document !== 'undefined') {
    releases.push(listAsTargeted(field));
    if (isPageElement(target)) {
      if (isSecretControl(controlIn(target))) field.markSecret();
      releases.push(
        trackFocus(target, field),
        adviseInput(controlIn(target), field),
        followRequired(controlIn(target), field),
        wireAria(() => controlIn(target), field, options.errorElement),
      );
    }
  }
  releases.push(field.subscribe(Boolean, unbind).unsubscribe);
  return unbind;
}
