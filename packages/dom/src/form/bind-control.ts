import type { Cleanup, Field, ValueType } from '@keelform/core';
import { bindElement, expectField } from '../input/bind-element.ts';
import type { BindInputOptions } from '../input/bind-input.ts';
import type { ControlElement } from '../input/element.ts';
import { adoptRadioGroup } from './choice.ts';
import { connectControl, isControl } from './connect.ts';

/**
 * The options of {@link bindControl}. What `form.lookup(path)` returns fits `type`, `rowType` and
 * `empty`.
 */
export interface BindControlOptions<T = unknown> extends BindInputOptions<T> {
  /**
   * What the control's text is read as.
   * @default the type of the field's value, or else what the control is for
   */
  readonly type?: ValueType | undefined;
  /**
   * What each choice is read as, if the field holds a list.
   * @default the type of the list's first item, or else 'text'
   */
  readonly rowType?: ValueType | undefined;
  /**
   * What an emptied control gives a field that holds no text.
   * @default null if the field holds it when it is bound, or else undefined
   */
  readonly empty?: null | undefined;
}

/**
 * Binds an input of any type, a textarea or a select to a field. Bind each box of a group, and each
 * radio button, to the same field. An enclosing `bindForm` leaves the control to this binding,
 * which lasts until you call the clean-up, `signal` aborts or the field is disposed.
 *
 * @example
 * ```ts
 * const unbind = bindControl(select, form.field('plan'));
 * ```
 */
export function bindControl<T>(
  element: ControlElement,
  field: Field<T>,
  options: BindControlOptions<T> = {},
): Cleanup {
  if (!isControl(element)) {
    const { localName, type } = Object(element) as Partial<ControlElement>;
    const got = localName ? `<${localName}${type ? ` type="${type}"` : ''}>` : 'no element';
    throw new TypeError(`bindControl needs an input, a textarea or a select, but got ${got}.`);
  }
  expectField(field, 'bindControl');
  return bindElement(element, field, options, (onEdited) => {
    adoptRadioGroup(element, field, options);
    return connectControl(element, field, options, onEdited);
  });
}
