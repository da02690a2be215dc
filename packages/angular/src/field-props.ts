import { computed, type Signal } from '@angular/core';
import type { Field } from '@keelform/core';
import { fieldHandlers, type FieldHandlers } from '@keelform/dom';
import { peek, valueOf, type MaybeGetter } from './source.ts';
import { injectStore } from './store.ts';

/** What {@link injectFieldProps} gives a component library's control. */
export interface FieldProps<T> extends FieldHandlers<T> {
  readonly name: Signal<string | undefined>;
  readonly value: Signal<T>;
}

/**
 * The value and the handlers for a component that takes a value and reports changes. `onChange`
 * takes an event or a value.
 *
 * @example
 * ```html
 * <app-rating [value]="stars.value()" (valueChange)="stars.onChange($event)" />
 * ```
 */
export function injectFieldProps<T>(field: MaybeGetter<Field<T>>): FieldProps<T> {
  const handlers = computed(() => fieldHandlers(valueOf(field)));
  return {
    name: injectStore(field, () => valueOf(field).path),
    value: injectStore(field, ({ value }) => value),
    onChange: (change) => peek(handlers).onChange(change),
    onFocus: () => peek(handlers).onFocus(),
    onBlur: (event) => peek(handlers).onBlur(event),
  };
}
