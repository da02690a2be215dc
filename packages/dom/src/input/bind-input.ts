import type { Cleanup, Field } from '@keelform/core';
import { bindElement, expectField } from './bind-element.ts';
import { connectInput } from './control.ts';
import type { InputElement } from './element.ts';
import type { BindInputOptions } from './options.ts';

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
