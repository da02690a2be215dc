import type { Cleanup, Field, StoreOptions } from '@keelform/core';
import { bindElement, expectField } from '../input/bind-element.ts';
import type { ControlElement, CustomControlElement } from '../input/element.ts';
import { report } from '../report.ts';
import { adoptRadioGroup } from './choice.ts';
import { connectControl, isControl } from './connect.ts';
import type { BindControlOptions } from './options.ts';

/** Binds when `ready` resolves, unless the clean-up has been called by then. */
function bindWhen(
  ready: Promise<unknown>,
  bind: () => Cleanup,
  { onError = report }: StoreOptions,
): Cleanup {
  let unbind: Cleanup | undefined;
  ready.then(() => (unbind ??= bind())).catch(onError);
  return () => (unbind ??= () => undefined)();
}

/**
 * Binds an input of any type, a textarea, a select or a form-associated custom element to a field.
 * Bind each box of a group, and each radio button, to the same field. An enclosing `bindForm`
 * leaves the control to this binding, which lasts until you call the clean-up, `signal` aborts or
 * the field is disposed.
 *
 * @example
 * ```ts
 * const unbind = bindControl(select, form.field('plan'));
 * ```
 */
export function bindControl<T>(
  control: ControlElement | CustomControlElement,
  field: Field<T>,
  options: BindControlOptions<T> = {},
): Cleanup {
  const element = control as ControlElement;
  const { localName, type, ownerDocument } = Object(element) as Partial<ControlElement>;
  const definitions = ownerDocument?.defaultView?.customElements;
  if (localName?.includes('-') && definitions && !definitions.get(localName)) {
    expectField(field, 'bindControl');
    return bindWhen(
      definitions.whenDefined(localName),
      () => bindControl(element, field, options),
      options,
    );
  }
  if (!isControl(element)) {
    const got = localName ? `<${localName}${type ? ` type="${type}"` : ''}>` : 'no element';
    throw new TypeError(`bindControl needs an input, a textarea or a select, but got ${got}.`);
  }
  expectField(field, 'bindControl');
  return bindElement(element, field, options, (onEdited) => {
    adoptRadioGroup(element, field, options);
    return connectControl(element, field, options, onEdited);
  });
}
