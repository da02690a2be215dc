import type { AnyForm, Field } from '@keelform/core';
import { belongsTo, pageComponents } from '../input/components.ts';
import { formOf } from '../input/custom.ts';
import { inPageOrder, visibleControlsOf } from '../input/focus-field.ts';
import { fieldOf } from '../input/owner.ts';
import { controlsOf } from './observe.ts';

/** A field that a form element shows, and where. */
export interface PageField {
  readonly field: Field<unknown>;
  /** What the user sees for it, in the order of the page. It may be nothing. */
  readonly elements: readonly Element[];
}

/** The fields that the element shows and `wanted` takes, in the order of the page. */
export function pageFields(
  formElement: HTMLFormElement,
  form: AnyForm,
  wanted: (field: Field<unknown>) => boolean,
): PageField[] {
  const named = controlsOf(formElement).flatMap((element) => fieldOf(element) ?? []);
  const targeted = [...pageComponents().targeted].filter((field) => belongsTo(form, field));
  // A field can be shown in another form element too.
  const isHere = (element: Element): boolean =>
    (formOf(element) ?? element.closest('form') ?? formElement) === formElement;

  return [...new Set([...named, ...targeted])]
    .filter(wanted)
    .map((field) => ({ field, elements: visibleControlsOf(field).filter(isHere) }))
    .sort(({ elements: [a] }, { elements: [b] }) =>
      a && b ? inPageOrder(a, b) : a ? -1 : b ? 1 : 0,
    );
}

/** The paths of the lists and objects that a field is in, outermost first. */
export function pathsAbove({ path = '' }: Field<unknown>): string[] {
  return [...path.matchAll(/\./g)].map(({ index }) => path.slice(0, index));
}
