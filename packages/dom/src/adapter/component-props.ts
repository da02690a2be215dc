import type { Field, FieldSnapshot } from '@keelform/core';
import { shownValue } from '../input/formatted.ts';
import type { FieldHandlers, ValueMapping } from './field-handlers.ts';

/** How a component differs from one that takes `value` and calls `onChange` with it. */
export interface ComponentOptions<T, Shown = T> extends ValueMapping<T, Shown> {
  /** The prop that takes the value, such as `checked` or `selectedKey`. */
  readonly valueProp?: string | undefined;
  /** The prop that reports a change, such as `onCheckedChange`. */
  readonly changeProp?: string | undefined;
}

/** The props for a field's state. Each key is there only while it applies, and so overrides nothing. */
export interface StateProps {
  readonly disabled?: true;
  readonly readOnly?: true;
  readonly 'aria-required'?: true;
}

/** A field's value as the component takes it. */
export function componentValue<T, Shown = T>(
  value: T,
  options: ValueMapping<T, Shown> = {},
): Shown {
  const blank = value === undefined || value === null || value === '';
  if (blank && options.empty !== undefined) return options.empty as Shown;
  return options.toComponent ? options.toComponent(value) : (value as unknown as Shown);
}

/** The props that tell a component that its field is disabled, read-only or required. */
export function stateProps({ disabled, readOnly, required }: FieldSnapshot<unknown>): StateProps {
  return {
    ...(disabled && { disabled }),
    ...(readOnly && { readOnly }),
    ...(required && { 'aria-required': required }),
  };
}

/** All the props for a component as the field is now, under the component's own names. */
export function componentProps<T, Shown = T>(
  field: Field<T>,
  { onChange, onFocus, onBlur }: FieldHandlers<Shown>,
  options: ComponentOptions<T, Shown> = {},
): Record<string, unknown> {
  const snapshot = field.getSnapshot();
  return {
    name: field.path,
    [options.valueProp ?? 'value']: componentValue(shownValue(field, options) as T, options),
    [options.changeProp ?? 'onChange']: onChange,
    onFocus,
    onBlur,
    ...stateProps(snapshot),
  };
}
