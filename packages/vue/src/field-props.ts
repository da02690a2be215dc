import type { Field } from '@keelform/core';
import {
  componentValue,
  driveField,
  fieldHandlers,
  shownValue,
  lockAttributes,
  type FieldHandlers,
  type ShownOr,
  type LockAttributes,
  type ValueMapping,
} from '@keelform/dom';
import { computed, watch, type ComputedRef, type MaybeRefOrGetter } from 'vue';
import { unwrap } from './lifetime.ts';
import { useStore } from './store.ts';

/** What {@link useFieldProps} gives a component that supports `v-model`. */
export interface FieldProps<T> extends Omit<FieldHandlers<T>, 'onChange'>, LockAttributes {
  readonly name: string | undefined;
  readonly modelValue: T;
  /** Takes the user's edit, as the new value or as an event. */
  readonly 'onUpdate:modelValue': FieldHandlers<T>['onChange'];
}

/** How a component differs from one whose `v-model` takes the field's value. */
export interface FieldPropsOptions<
  T,
  Shown,
  Value extends string,
  Change extends string,
  Empty,
> extends ValueMapping<T, Shown> {
  /**
   * The prop that takes the value: `checked` for `v-model:checked`.
   * @default 'modelValue'
   */
  readonly valueProp?: Value | undefined;
  /**
   * The listener that hears of a change, such as `onChange`.
   * @default that of the prop's `v-model`
   */
  readonly changeProp?: Change | undefined;
  readonly empty?: Empty;
}

/** {@link FieldProps} under a component's own names. */
export type NamedFieldProps<Shown, Value extends string, Change extends string> = Omit<
  FieldProps<Shown>,
  'modelValue' | 'onUpdate:modelValue'
> &
  Readonly<Record<Value, Shown> & Record<Change, (change: unknown) => void>>;

/**
 * The model, name and listeners for a component library's control, as a ref for `v-bind`. The
 * component then owns the field: `v-form` reads none of its inputs.
 *
 * @example
 * ```ts
 * const email = useFieldProps(form.field('email')); // <TextField v-bind="email" />
 * ```
 */
export function useFieldProps<T>(field: MaybeRefOrGetter<Field<T>>): ComputedRef<FieldProps<T>>;
/**
 * The same for a component with names or values of its own.
 *
 * @example
 * ```ts
 * const news = useFieldProps(form.field('news'), { valueProp: 'checked' });
 * ```
 */
export function useFieldProps<
  T,
  Shown = T,
  Value extends string = 'modelValue',
  Change extends string = `onUpdate:${Value}`,
  Empty = never,
>(
  field: MaybeRefOrGetter<Field<T>>,
  options: FieldPropsOptions<T, Shown, Value, Change, Empty>,
): ComputedRef<NamedFieldProps<NoInfer<ShownOr<Shown, Empty>>, NoInfer<Value>, NoInfer<Change>>>;
export function useFieldProps<T>(
  field: MaybeRefOrGetter<Field<T>>,
  options: FieldPropsOptions<T, unknown, string, string, unknown> = {},
): ComputedRef<object> {
  const { valueProp = 'modelValue', changeProp = `onUpdate:${valueProp}` } = options;
  const source = computed(() => unwrap(field));
  const handlers = computed(() => fieldHandlers(source.value, options));
  // Apart from the rest, so that a component is not given an equal object anew as it gains the focus.
  const value = useStore(source, () => shownValue(source.value, options) as T);
  const shown = computed(() => componentValue(value.value, options));
  watch(source, (current, _, onCleanup) => onCleanup(driveField(current)), { immediate: true });

  return useStore(source, (snapshot) => {
    const { onChange, ...rest } = handlers.value;
    return {
      name: source.value.path,
      [valueProp]: shown.value,
      [changeProp]: onChange,
      ...rest,
      ...lockAttributes(snapshot),
    };
  });
}
