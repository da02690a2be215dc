import type { Field } from '@keelform/core';
import { fieldHandlers, type FieldHandlers } from '@keelform/dom';
import { createMemo, untrack } from 'solid-js';
import { access, type MaybeAccessor } from './lifetime.ts';
import { useStore } from './store.ts';

/** What {@link useFieldProps} gives a component library's control. Like props, it is reactive. */
export interface FieldProps<T> extends FieldHandlers<T> {
  readonly name: string | undefined;
  readonly value: T;
}

/**
 * The value and the handlers for a controlled component. `onChange` takes an event or a value.
 *
 * @example
 * ```tsx
 * const email = useFieldProps(signup.field('email'));
 * return <TextField label="Email" {...email} />;
 * ```
 */
export function useFieldProps<T>(field: MaybeAccessor<Field<T>>): FieldProps<T> {
  const source = createMemo(() => access(field));
  const name = useStore(source, () => source().path);
  const value = useStore(source, (snapshot) => snapshot.value);
  // Solid attaches a handler once, so each looks up the present field.
  const handlers = (): FieldHandlers<T> => fieldHandlers(untrack(source));
  return {
    get name() {
      return name();
    },
    get value() {
      return value();
    },
    onChange: (change) => handlers().onChange(change),
    onFocus: () => handlers().onFocus(),
    onBlur: (event) => handlers().onBlur(event),
  };
}
