import { formatValue, type Cleanup, type Field } from '@keelform/core';
import { bindControl } from '../form/bind-control.ts';
import { expectField } from '../input/bind-element.ts';
import type { ControlElement } from '../input/element.ts';
import type { ControlOptions } from './control-attributes.ts';

/**
 * `bindControl` for an adapter that renders no attributes in the browser. It also gives the element
 * its `choice` as `value`, and the field's path as `name`, which follows the field's row.
 */
export function bindNamedControl<T>(
  element: ControlElement,
  field: Field<T>,
  options: ControlOptions<T> = {},
): Cleanup {
  expectField(field, 'A control');
  let name: string | undefined;
  const rename = (): void => {
    const { path } = field;
    if (path !== undefined && path !== name) element.setAttribute('name', (name = path));
  };
  rename();
  if (options.choice !== undefined) element.setAttribute('value', formatValue(options.choice));

  const unbind = bindControl(element, field, options);
  // An element that lingers for a transition must not be posted, or bound, in place of its successor.
  const unname = (): void => {
    if (name !== undefined) element.removeAttribute('name');
    name = undefined;
  };
  const { unsubscribe } = field.subscribe(rename, unname);
  return () => {
    unsubscribe();
    unname();
    unbind();
  };
}
