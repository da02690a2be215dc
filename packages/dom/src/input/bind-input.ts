import type { Cleanup, Field, StoreOptions } from '@keelform/core';
import { bindElement, expectField } from './bind-element.ts';
import { connectInput } from './control.ts';
import type { InputElement } from './element.ts';

/** The options of {@link bindInput}. `inspect` receives the events of the element's coordinator. */
export interface BindInputOptions<T = string> extends StoreOptions {
  /**
   * Focuses the element when it is bound.
   * @default false
   */
  readonly autoFocus?: boolean | undefined;
  /**
   * Makes Enter leave the element, and neither submit nor break the line. Shift+Enter is unchanged.
   * @default false
   */
  readonly blurOnEnter?: boolean | undefined;
  /**
   * The element in which you show the field's errors, or its id.
   * @default the id in the element's `aria-errormessage`
   */
  readonly errorElement?: Element | string | null | undefined;
  /** Runs when an edit in this element has changed the field, with the value as cut and transformed. */
  readonly onTextChange?: ((value: T) => void) | undefined;
  /** Runs when the user leaves the element. */
  readonly onEndEditing?: ((value: T) => void) | undefined;
}

/**
 * Binds an input or textarea to a text field, or a number input to a field of numbers. It lasts
 * until you call the clean-up, `signal` aborts or the field is disposed.
 *
 * @example
 * ```ts
 * const unbind = bindInput(textarea, createTextField({ maxLength: 30 }), { autoFocus: true });
 * ```
 */
export function bindInput<T extends string | number | null | undefined>(
  element: InputElement,
  field: Field<T>,
  options: BindInputOptions<T> = {},
): Cleanup {
  const { localName, type = '' } = Object(element) as Partial<InputElement>;
  if (!/^(input|textarea)$/.test(localName ?? '') || /checkbox|radio|file/.test(type)) {
    const got = localName ? `<${localName} type="${type}">` : 'no element';
    throw new TypeError(`bindInput needs a textarea or an input that holds text, but got ${got}.`);
  }
  expectField(field, 'bindInput');
  return bindElement(element, field, options, (onEdited) =>
    connectInput(element, field, options, onEdited),
  );
}
