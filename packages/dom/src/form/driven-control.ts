import { formatValue, type Cleanup, type Field } from '@keelform/core';
import { accompany } from '../input/accompany.ts';
import { isCustom } from '../input/custom.ts';
import { isCheckable, type ControlElement } from '../input/element.ts';
import { claim } from '../input/owner.ts';
import { watchSecrecy } from '../input/secret.ts';
import { followRequired } from '../input/state.ts';
import { isStandIn, visibleControl } from '../input/visible.ts';

/** Looks after a control that a component has named for its field, and leaves its value alone. */
export function watchDrivenControl(element: ControlElement, field: Field<unknown>): Cleanup {
  const releases = [
    watchSecrecy(element, field),
    // So that a later binding does not take the component's text for something typed.
    claim(element, field),
    ...accompany(element, field),
    // A component may put the prop on its outer element, where it means nothing.
    followRequired(visibleControl(element), field),
  ];
  return () => releases.splice(0).forEach((release) => release());
}

/** Whether the control shows the value itself, and no label or spelling of a component's. */
export const mirrors = (element: ControlElement, field: Field<unknown>): boolean =>
  !isStandIn(element) &&
  (isCheckable(element) || element.value === formatValue(field.getSnapshot().value, element.type));

/** Makes what the control shows, or else `text`, its default. */
function pin(element: ControlElement, field: Field<unknown>, text = element.value): void {
  if (isCustom(element)) return;
  if (isCheckable(element)) element.defaultChecked = element.checked;
  else if ('options' in element) {
    for (const option of element.options) option.defaultSelected = option.selected;
  } else if (!field.secret && !/hidden|file/.test(element.type)) element.defaultValue = text;
}

/**
 * A reset shows a control's default, which its component knows nothing of and would not correct.
 * Call this before the form resets, and what it returns afterwards.
 */
export function shieldFromReset(element: ControlElement, field: Field<unknown>): () => void {
  const plain = mirrors(element, field);
  return () => {
    pin(element, field, plain ? formatValue(field.getSnapshot().value, element.type) : undefined);
    // After a click on the button, the component renders before the browser resets.
    queueMicrotask(() => queueMicrotask(() => pin(element, field)));
  };
}
