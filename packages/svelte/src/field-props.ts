import type { Field } from '@keelform/core';
import { fieldHandlers, type FieldHandlers } from '@keelform/dom';
import { read, type MaybeGetter } from './read.ts';
import { useStore } from './store.ts';

/** What {@link useFieldProps} gives a component library's control. */
export interface FieldProps<T> {
  readonly name: string | undefined;
  /** The field's value. Writing it, as `bind:value` does, is the user's edit. */
  value: T;
  /** Takes the user's edit, as an event or as the new value. */
  readonly oninput: FieldHandlers<T>['onChange'];
  readonly onfocus: () => void;
  readonly onblur: (event?: unknown) => void;
}

/**
 * The reactive value and the handlers for a component that takes a value. Spread them, or bind to
 * `value`.
 *
 * @example
 * ```svelte
 * <Input {...useFieldProps(signup.field('email'))} />
 * ```
 */
export function useFieldProps<T>(field: MaybeGetter<Field<T>>): FieldProps<T> {
  const snapshot = useStore(field);
  // The path is in no snapshot, so this is a new object for each, and not the path alone.
  const named = useStore(field, () => ({ name: read(field).path }));
  const handlers = (): FieldHandlers<T> => fieldHandlers(read(field));
  return {
    get name() {
      return named.current.name;
    },
    get value() {
      return snapshot.current.value;
    },
    set value(value) {
      handlers().onChange(value);
    },
    oninput(change) {
      // A component with `bind:value` inside has reported this edit already. Hearing of the
      // corrected text as a second edit would clear `overflowed`.
      const { target } = Object(change) as { target?: { value?: unknown } };
      if (!target || target.value !== snapshot.current.value) handlers().onChange(change);
    },
    onfocus: () => handlers().onFocus(),
    onblur: (event) => handlers().onBlur(event),
  };
}
