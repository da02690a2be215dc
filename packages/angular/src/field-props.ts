import { computed, effect, untracked, type Signal } from '@angular/core';
import type { Field } from '@keelform/core';
import {
  componentValue,
  driveField,
  fieldHandlers,
  shownValue,
  type FieldHandlers,
  type ShownOr,
  type ValueMapping,
} from '@keelform/dom';
import { peek, valueOf, type MaybeGetter } from './source.ts';
import { injectStore } from './store.ts';

/** What {@link injectFieldProps} gives a component library's control. */
export interface FieldProps<T> extends FieldHandlers<T> {
  readonly name: Signal<string | undefined>;
  readonly value: Signal<T>;
  readonly disabled: Signal<boolean>;
  readonly readOnly: Signal<boolean>;
  readonly required: Signal<boolean>;
}

/** How a component's value differs from the field's. */
export interface FieldPropsOptions<T, Shown, Empty> extends ValueMapping<T, Shown> {
  readonly empty?: Empty;
}

/**
 * The value and the handlers for a component that takes a value and reports changes. `onChange`
 * takes an event or a value. The component then owns the field: `kfForm` reads none of its inputs.
 *
 * @example
 * ```html
 * <app-rating [value]="stars.value()" (valueChange)="stars.onChange($event)" />
 * ```
 */
export function injectFieldProps<T>(field: MaybeGetter<Field<T>>): FieldProps<T>;
/** The same for a component with values of its own. */
export function injectFieldProps<T, Shown = T, Empty = never>(
  field: MaybeGetter<Field<T>>,
  options: FieldPropsOptions<T, Shown, Empty>,
): FieldProps<ShownOr<Shown, Empty>>;
export function injectFieldProps<T>(
  field: MaybeGetter<Field<T>>,
  options: FieldPropsOptions<T, unknown, unknown> = {},
): FieldProps<unknown> {
  const source = computed(() => valueOf(field));
  const handlers = computed(() => fieldHandlers(source(), options));
  const value = injectStore(source, () => shownValue(source(), options) as T);
  effect((onCleanup) => {
    const current = source();
    onCleanup(untracked(() => driveField(current)));
  });
  return {
    name: injectStore(source, () => source().path),
    value: computed(() => componentValue(value(), options)),
    disabled: injectStore(source, ({ disabled }) => disabled),
    readOnly: injectStore(source, ({ readOnly }) => readOnly),
    required: injectStore(source, ({ required }) => required),
    onChange: (change) => peek(handlers).onChange(change),
    onFocus: () => peek(handlers).onFocus(),
    onBlur: (event) => peek(handlers).onBlur(event),
  };
}
