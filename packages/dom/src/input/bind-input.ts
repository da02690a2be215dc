import type { Cleanup, Field } from '@keelform/core';
import { bindElement, expectField } from './bind-element.ts';
import { connectInput, type Codec } from './control.ts';
import type { InputElement } from './element.ts';
import { shownValue } from './formatted.ts';
import type { BindInputOptions } from './options.ts';

/** Text as it is, or a number if the element is for numbers and the field is not for text. */
function plainCodec(element: InputElement, value: unknown): Codec {
  const numeric = /number|range/.test(element.type) && typeof value !== 'string';
  if (!numeric && typeof (value ?? '') !== 'string') {
    throw new TypeError(
      `This input holds text, but its field holds a ${typeof value}. Use a text field, or type="number" for numbers.`,
    );
  }
  return {
    parse: (text) => (numeric ? (text ? +text : undefined) : text),
    format: (shown) => String((shown as string | number | undefined) ?? ''),
  };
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
    connectInput(element, field, plainCodec(element, shownValue(field)), options, onEdited),
  );
}
