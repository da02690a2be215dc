import type { Field } from '@keelform/core';
import {
  componentValue,
  driveField,
  fieldHandlers,
  lockAttributes,
  withLiveProps,
  type FieldHandlers,
  type ShownOr,
  type LockAttributes,
  type ValueMapping,
} from '@keelform/dom';
import { untrack } from 'svelte';
import { createSubscriber } from 'svelte/reactivity';
import { read, type MaybeGetter } from './read.ts';
import { useStore } from './store.ts';

/** What {@link useFieldProps} gives a component library's control. */
export interface FieldProps<T> extends LockAttributes {
  readonly name: string | undefined;
  /** The field's value. Writing it, as `bind:value` does, is the user's edit. */
  value: T;
  /** Takes the user's edit, as an event or as the new value. */
  readonly oninput: FieldHandlers<T>['onChange'];
  readonly onfocus: () => void;
  readonly onblur: (event?: unknown) => void;
}

/** How a component differs from one that takes the field's value as `value`, and calls `oninput`. */
export interface FieldPropsOptions<
  T,
  Shown,
  Value extends string,
  Change extends string,
  Empty,
> extends ValueMapping<T, Shown> {
  /**
   * The prop that takes the value, such as `checked`.
   * @default 'value'
   */
  readonly valueProp?: Value | undefined;
  /**
   * The prop that reports a change, such as `onCheckedChange`.
   * @default 'oninput'
   */
  readonly changeProp?: Change | undefined;
  readonly empty?: Empty;
}

/** {@link FieldProps} under a component's own names. */
export type NamedFieldProps<Shown, Value extends string, Change extends string> = Omit<
  FieldProps<Shown>,
  'value' | 'oninput'
> &
  Record<Value, Shown> &
  Readonly<Record<Change, (change: unknown) => void>>;

interface Connection<T> {
  readonly field: Field<T>;
  readonly handlers: FieldHandlers<unknown>;
  /** Drives the field for as long as the markup that called this stays. It needs no component. */
  readonly drive: () => void;
}

function connectionTo<T>(
  source: MaybeGetter<Field<T>>,
  mapping: ValueMapping<T, unknown>,
): () => Connection<T> {
  let held: Connection<T> | undefined;
  return () => {
    const field = read(source);
    if (held?.field === field) return held;
    const drive = createSubscriber(() => driveField(field));
    return (held = { field, drive, handlers: fieldHandlers(field, mapping) });
  };
}

/**
 * The reactive value and the handlers for a component that takes a value. Spread them, or bind to
 * `value`. The component then owns the field: `attachForm` reads none of its inputs.
 *
 * @example
 * ```svelte
 * <Input {...useFieldProps(signup.field('email'))} />
 * ```
 */
export function useFieldProps<T>(field: MaybeGetter<Field<T>>): FieldProps<T>;
/**
 * The same for a component with names or values of its own.
 *
 * @example
 * ```svelte
 * <Switch {...useFieldProps(field, { valueProp: 'checked', changeProp: 'onCheckedChange' })} />
 * ```
 */
export function useFieldProps<
  T,
  Shown = T,
  Value extends string = 'value',
  Change extends string = 'oninput',
  Empty = never,
>(
  field: MaybeGetter<Field<T>>,
  options: FieldPropsOptions<T, Shown, Value, Change, Empty>,
): NamedFieldProps<NoInfer<ShownOr<Shown, Empty>>, NoInfer<Value>, NoInfer<Change>>;
export function useFieldProps<T>(
  field: MaybeGetter<Field<T>>,
  options: FieldPropsOptions<T, unknown, string, string, unknown> = {},
): object {
  const { valueProp = 'value', changeProp = 'oninput' } = options;
  const connection = connectionTo(field, options);
  const snapshot = useStore(field);
  const value = useStore(field, (current) =>
    read(field).format && !options.toComponent ? (current.text as T) : current.value,
  );
  // The path is in no snapshot, so this is a new object for each, and not the path alone.
  const named = useStore(field, () => ({ name: read(field).path }));
  // A component may report in the middle of a render, where state may not be written.
  const report = (work: (handlers: FieldHandlers<unknown>) => void): void =>
    untrack(() => work(connection().handlers));

  const props = {
    get name() {
      return named.current.name;
    },
    [changeProp](change: unknown) {
      // A component with `bind:value` inside has reported this edit already. Hearing of the
      // corrected text as a second edit would clear `overflowed`.
      const { target } = Object(change) as { target?: { value?: unknown } };
      if (!target || target.value !== value.current) report(({ onChange }) => onChange(change));
    },
    onfocus: () => report(({ onFocus }) => onFocus()),
    onblur: (event?: unknown) => report(({ onBlur }) => onBlur(event)),
  };
  Object.defineProperty(props, valueProp, {
    configurable: true,
    enumerable: true,
    get() {
      connection().drive();
      return componentValue(value.current, options);
    },
    set: (next: unknown) => report(({ onChange }) => onChange(next)),
  });
  return withLiveProps(props, () => lockAttributes(snapshot.current));
}
