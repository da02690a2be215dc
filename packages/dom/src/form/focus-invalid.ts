import type { AnyForm, Cleanup, Field } from '@keelform/core';
import { focusAmong } from '../input/focus-field.ts';
import { pageFields, pathsAbove } from './page-fields.ts';

/** Focuses the first control in the page that has an error and can take the focus. */
function focusFirst(formElement: HTMLFormElement, form: AnyForm): boolean {
  const { errors } = form.getSnapshot();
  // The error of a list or an object goes to the first control inside it.
  const isInvalid = (field: Field<unknown>): boolean =>
    field.getSnapshot().shownErrors.length > 0 ||
    pathsAbove(field).some((path) => Object.hasOwn(errors, path));
  return pageFields(formElement, form, isInvalid).some(({ field, elements }) =>
    focusAmong(field, elements),
  );
}

/** Moves the focus each time that a submission ends as invalid, whoever began it. */
export function focusWhenInvalid(formElement: HTMLFormElement, form: AnyForm): Cleanup {
  let last = form.getSnapshot();
  let frame = 0;
  const { unsubscribe } = form.subscribe((next) => {
    const ended = next.status !== last.status || next.submitCount !== last.submitCount;
    last = next;
    if (!ended) return;
    cancelAnimationFrame(frame);
    if (next.status !== 'invalid' || focusFirst(formElement, form)) return;
    // The page may have yet to show the control, or to enable it again.
    frame = requestAnimationFrame(() => focusFirst(formElement, form));
  });
  return () => {
    unsubscribe();
    cancelAnimationFrame(frame);
  };
}
