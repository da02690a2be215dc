import type { Field } from '@keelform/core';
import {
  useSteadyValue,
  useStore,
  type ComponentBinding,
  type ComponentValueProps,
} from '@keelform/react/universal';
import { useControl, type ControlProps } from './control.ts';

const unchanged = (value: unknown): unknown => value;

/** What {@link useFieldProps} gives a control that has its own prop names, or its own kind of value. */
export type ComponentFieldProps<
  Value,
  ValueProp extends string,
  ChangeProp extends string,
> = ComponentValueProps<Value, ValueProp, ChangeProp> & { readonly disabled?: true };

/** What {@link useFieldProps} gives. For a text, it has all that a `TextInput` needs too. */
export type FieldProps<T> = ComponentFieldProps<T, 'value', 'onValueChange'> &
  ([T] extends [string] ? ControlProps : unknown);

/**
 * The value and the handler for a `Switch`, a slider, or any control with `value` and `onValueChange`.
 *
 * @example
 * ```tsx
 * <Switch {...useFieldProps(form.field('pinned'))} />
 * ```
 */
export function useFieldProps<T>(field: Field<T>): FieldProps<T>;
/**
 * The same for a control with its own prop names, or its own kind of value.
 *
 * @example
 * ```tsx
 * <Picker {...useFieldProps(form.field('plan'), { valueProp: 'selectedValue' })}>…</Picker>
 * ```
 */
export function useFieldProps<
  T,
  Shown = T,
  const Empty = never,
  const ValueProp extends string = 'value',
  const ChangeProp extends string = 'onValueChange',
>(
  field: Field<T>,
  options: ComponentBinding<T, Shown, Empty, ValueProp, ChangeProp>,
): NoInfer<ComponentFieldProps<Shown | Empty, ValueProp, ChangeProp>>;
export function useFieldProps(
  field: Field<unknown>,
  options?: ComponentBinding<unknown, unknown, unknown, string, string>,
): object {
  const { valueProp = 'value', changeProp = 'onValueChange', empty } = options ?? {};
  const { toComponent = unchanged, fromComponent = unchanged } = options ?? {};
  const { value, disabled, readOnly } = useStore(field);
  const control = useControl(field);
  const isText = 'startComposition' in field;
  const blank = empty !== undefined && (value ?? '') === '';
  const shown = useSteadyValue(value, blank ? empty : toComponent(value));

  function change(first: unknown, ...rest: unknown[]): void {
    // A date picker reports an event and then the date, which it leaves out if it was cancelled.
    const isEvent = 'nativeEvent' in Object(first);
    if (isEvent && rest[0] === undefined) return;
    const reported = isEvent ? rest[0] : first;
    const cleared = empty !== undefined && Object.is(reported, empty);
    const next = cleared ? field.lookup()?.empty : fromComponent(reported as object);
    field.input(isText && !field.format ? (next ?? '') : next);
    // Such a control has no focus to lose, and a choice is as good as leaving it.
    if (!field.getSnapshot().focused) field.blur();
  }

  return {
    [valueProp]: shown,
    [changeProp]: change,
    ...(isText && !options && control),
    ...((disabled || readOnly) && { disabled: true }),
  };
}
