import { accessForm, type AnyForm, type Cleanup, type Field } from '@keelform/core';
import { activeElement } from '../input/element.ts';
import { focusAmong } from '../input/focus-field.ts';
import { pageFields, pathsAbove } from './page-fields.ts';

/** Focuses the first control in the page that has an error and can take the focus. */
export function focusFirstError(formElement: HTMLFormElement, form: AnyForm): boolean {
  const access = accessForm(form);
  // The error of a list or an object goes to the first control inside it.
  const isInvalid = (field: Field<unknown>): boolean =>
    field.getSnapshot().shownErrors.length > 0 ||
    pathsAbove(field).some((path) => access.shownErrors(path).length > 0);
  return pageFields(formElement, form, isInvalid).some(({ field, elements }) =>
    focusAmong(field, elements),
  );
}

/** Focuses the first control that can take it, unless the page has put the focus somewhere itself. */
export function focusFirstControl(formElement: HTMLFormElement, form: AnyForm): void {
  const active = activeElement(formElement);
  const lost = !active || active.matches('body') || !active.getClientRects().length;
  if (!lost && !active.matches('button,[type=submit]')) return;
  // Some browsers are slow to take the focus from what has been hidden.
  if (lost) (active as HTMLElement | null | undefined)?.blur();
  pageFields(formElement, form, () => true).some(({ field, elements }) =>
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
    if (next.status !== 'invalid' || focusFirstError(formElement, form)) return;
    // The page may have yet to show the control, or to enable it again.
    frame = requestAnimationFrame(() => focusFirstError(formElement, form));
  });
  return () => {
    unsubscribe();
    cancelAnimationFrame(frame);
  };
}
