import type { Field } from '@keelform/core';
import { fieldHandlers, type FieldHandlers } from '@keelform/dom';
import { computed, type ComputedRef, type MaybeRefOrGetter } from 'vue';
import { unwrap } from './lifetime.ts';
import { useStore } from './store.ts';

/** What {@link useFieldProps} gives a component that supports `v-model`. */
export interface FieldProps<T> extends Omit<FieldHandlers<T>, 'onChange'> {
  readonly name: string | undefined;
  readonly modelValue: T;
  /** Takes the user's edit, as the new value or as an event. */
  readonly 'onUpdate:modelValue': FieldHandlers<T>['onChange'];
}

/**
 * The model, name and listeners for a component library's control, as a ref for `v-bind`.
 *
 * @example
 * ```ts
 * const email = useFieldProps(form.field('email')); // <TextField v-bind="email" />
 * ```
 */
export function useFieldProps<T>(field: MaybeRefOrGetter<Field<T>>): ComputedRef<FieldProps<T>> {
  const source = computed(() => unwrap(field));
  const handlers = computed(() => fieldHandlers(source.value));
  return useStore(source, ({ value }) => {
    const { onChange, ...rest } = handlers.value;
    return { name: source.value.path, modelValue: value, 'onUpdate:modelValue': onChange, ...rest };
  });
}
