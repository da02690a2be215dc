import type { Field } from '@keelform/core';
import {
  componentValue,
  driveField,
  fieldHandlers,
  shownValue,
  withLiveProps,
  type FieldHandlers,
  type ShownOr,
  type ValueMapping,
} from '@keelform/dom';
import { $PROXY, createMemo, untrack } from 'solid-js';
import { access, afterRemoval, unowned, type MaybeAccessor } from './lifetime.ts';
import { useStore } from './store.ts';

/** What {@link useFieldProps} gives a component library's control. Like props, it is reactive. */
export interface FieldProps<T> extends FieldHandlers<T> {
  readonly name: string | undefined;
  readonly value: T;
  /** There only while it applies, like `readOnly`, so that it overrides none of yours. */
  readonly disabled?: true;
  readonly readOnly?: true;
}

/** How a component differs from one that takes the field's value as `value`, and calls `onChange`. */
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
   * The prop that reports a change, such as `onInput`.
   * @default 'onChange'
   */
  readonly changeProp?: Change | undefined;
  readonly empty?: Empty;
}

/** {@link FieldProps} under a component's own names. */
export type NamedFieldProps<Shown, Value extends string, Change extends string> = Omit<
  FieldProps<Shown>,
  'value' | 'onChange'
> &
  Readonly<Record<Value, Shown> & Record<Change, (change: unknown) => void>>;

/**
 * The value and the handlers for a controlled component. `onChange` takes an event or a value. The
 * component then owns the field: `useFormRef` reads none of its inputs.
 *
 * @example
 * ```tsx
 * const email = useFieldProps(signup.field('email'));
 * return <TextField label="Email" {...email} />;
 * ```
 */
export function useFieldProps<T>(field: MaybeAccessor<Field<T>>): FieldProps<T>;
/**
 * The same for a component with names or values of its own.
 *
 * @example
 * ```tsx
 * const news = useFieldProps(signup.field('news'), { valueProp: 'checked' });
 * ```
 */
export function useFieldProps<
  T,
  Shown = T,
  Value extends string = 'value',
  Change extends string = 'onChange',
  Empty = never,
>(
  field: MaybeAccessor<Field<T>>,
  options: FieldPropsOptions<T, Shown, Value, Change, Empty>,
): NamedFieldProps<NoInfer<ShownOr<Shown, Empty>>, NoInfer<Value>, NoInfer<Change>>;
export function useFieldProps<T>(
  field: MaybeAccessor<Field<T>>,
  options: FieldPropsOptions<T, unknown, string, string, unknown> = {},
): object {
  const { valueProp = 'value', changeProp = 'onChange' } = options;
  const source = createMemo(() => {
    const current = access(field);
    afterRemoval(unowned(() => driveField(current)));
    return current;
  });
  const name = useStore(source, () => source().path);
  const value = useStore(source, () => shownValue(source(), options) as T);
  const shown = createMemo(() => componentValue(value(), options));
  const disabled = useStore(source, (snapshot) => snapshot.disabled);
  const readOnly = useStore(source, (snapshot) => snapshot.readOnly);
  const locks = (): object => ({
    ...(disabled() && { disabled: true }),
    ...(readOnly() && { readOnly: true }),
  });
  const latest = createMemo(() => fieldHandlers(source(), options));
  // Solid attaches a handler once, so each looks up those of the present field.
  const handlers = (): FieldHandlers<unknown> => untrack(latest);

  const fixed = {
    get name() {
      return name();
    },
    get [valueProp]() {
      return shown();
    },
    [changeProp]: (...change: [unknown]) => handlers().onChange(...change),
    onFocus: () => handlers().onFocus(),
    onBlur: (event?: unknown) => handlers().onBlur(event),
  };
  const props = withLiveProps(fixed, locks);
  // Tells Solid that the keys can change, so that a spread does not copy them once.
  return Object.defineProperty(props, $PROXY, { value: props, configurable: true });
}
