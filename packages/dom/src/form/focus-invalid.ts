import type { AnyForm, Cleanup, Field } from '@keelform/core';
import { activeElement, type ControlElement } from '../input/element.ts';
import { ownerOf } from '../input/owner.ts';
import { controlsOf } from './observe.ts';

const fieldOf = (element: Element): Field<unknown> | undefined => {
  const owner = ownerOf(element);
  return typeof owner === 'object' ? (owner as Field<unknown>) : undefined;
};

/** Focuses the first control in the page that has an error and can take the focus. */
function focusFirst(formElement: HTMLFormElement, form: AnyForm): boolean {
  const { errors } = form.getSnapshot();
  const controls = controlsOf(formElement);
  const invalid = (element: ControlElement): boolean => {
    const field = fieldOf(element);
    // The error of a list or an object goes to the first control inside it.
    const keys = field?.path?.split('.') ?? [];
    return (
      !!field?.getSnapshot().shownErrors.length ||
      keys.some((_, at) => at && Object.hasOwn(errors, keys.slice(0, at).join('.')))
    );
  };
  const take = (element: ControlElement): boolean => {
    element.focus();
    return activeElement(element) === element;
  };
  return controls.some((element) => {
    if (!invalid(element)) return false;
    // As with Tab, a radio group is entered at the button that is checked.
    const checked =
      element.type === 'radio' &&
      controls.find((other) => fieldOf(other) === fieldOf(element) && other.matches(':checked'));
    return (checked && take(checked)) || take(element);
  });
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
