import type { Cleanup, Field } from '@keelform/core';
import {
  componentProps,
  driveField,
  fieldHandlers,
  shownValue,
  type FieldHandlers,
  type StateProps,
  type ValueMapping,
} from '@keelform/dom';
import { useInsertionEffect, useMemo, useRef, useState } from 'react';
import type { ComponentBinding, ComponentValueProps } from './component-binding.ts';
import { useEmptyNumber } from './empty-number.ts';
import { useLatest, useRemoval } from './lifetime.ts';
import { useSteadyValue } from './steady-value.ts';
import { useStore } from './store.ts';

/** What {@link useFieldProps} gives a component library's control. */
export interface FieldProps<T> extends FieldHandlers<T>, Omit<StateProps, 'aria-required'> {
  readonly name: string | undefined;
  readonly value: T;
}

/** What {@link useFieldProps} gives a control that has its own prop names, or its own kind of value. */
export type ComponentFieldProps<Value, ValueProp extends string, ChangeProp extends string> = Omit<
  FieldProps<unknown>,
  'value' | 'onChange'
> &
  ComponentValueProps<Value, ValueProp, ChangeProp>;

/** Keeps `bindForm` off the field's controls, from before any ref is set until removal. */
function useDrivenField(field: Field<unknown>): void {
  const release = useRef<Cleanup>(undefined);
  useInsertionEffect(() => (release.current = driveField(field)), [field]);
  useRemoval(() => release.current?.());
}

/**
 * The value and the handlers for a controlled component. `onChange` takes an event or a value.
 *
 * @example
 * ```tsx
 * <TextField label="Email" {...useFieldProps(form.field('email'))} />
 * ```
 */
export function useFieldProps<T>(field: Field<T>): FieldProps<T>;
/**
 * The same for a component with its own prop names, or its own kind of value.
 *
 * @example
 * ```tsx
 * <Switch {...useFieldProps(form.field('news'), { valueProp: 'checked' })} />
 * ```
 */
export function useFieldProps<
  T,
  Shown = T,
  const Empty = never,
  const ValueProp extends string = 'value',
  const ChangeProp extends string = 'onChange',
>(
  field: Field<T>,
  options: ComponentBinding<T, Shown, Empty, ValueProp, ChangeProp>,
): NoInfer<ComponentFieldProps<Shown | Empty, ValueProp, ChangeProp>>;
export function useFieldProps<T>(
  field: Field<T>,
  options: ComponentBinding<T, T, unknown, string, string> = {},
): object {
  const snapshot = useStore(field);
  useDrivenField(field);
  const chosen = 'empty' in options || !!options.toComponent;
  const empty = useEmptyNumber(field, snapshot.value, !chosen);
  const mapping = { empty, ...options } as ValueMapping<T>;

  const read = useLatest(mapping);
  const [, renderAgain] = useState({});
  const handlers = useMemo(() => {
    const { onChange, ...others } = fieldHandlers<T>(field, {
      get empty() {
        return read().empty;
      },
      get fromComponent() {
        return read().fromComponent;
      },
    });
    return {
      ...others,
      onChange(...change: Parameters<typeof onChange>) {
        const shown = shownValue(field, read());
        onChange(...change);
        // The point of `1.` changes no value, and React would take it out again.
        if (shown !== shownValue(field, read())) renderAgain({});
      },
    };
  }, [field]);

  const { valueProp = 'value' } = options;
  const props = componentProps(field, handlers, mapping);
  // React takes a box with no `checked` for an uncontrolled one, and would leave it ticked.
  if (!chosen && /checked|selected$/i.test(valueProp) && field.lookup()?.type === 'boolean') {
    props[valueProp] ??= false;
  }
  props[valueProp] = useSteadyValue(snapshot.value, props[valueProp]);
  // Any schema can make a field required, and this key would then override the program's own.
  delete props['aria-required'];
  return props;
}
