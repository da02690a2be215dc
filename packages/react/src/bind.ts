import {
  withLatestCallbacks,
  type Cleanup,
  type Field,
  type Form,
  type Refresh,
} from '@keelform/core';
import {
  bindControl,
  bindForm,
  bindPullToRefresh,
  controlAttributes,
  fieldHandlers,
  keepBound,
  type BindFormOptions,
  type BindPullToRefreshOptions,
  type ControlElement,
  type ControlOptions,
  type FieldHandlers,
  type KeptBinding,
} from '@keelform/dom';
import { useCallback, useLayoutEffect, useMemo, useState, type RefCallback } from 'react';
import { useLatest } from './lifetime.ts';
import { useStore } from './store.ts';

/** A ref that keeps each of its elements bound. */
function useBinding<Target extends object, Model, Options extends object>(
  bind: (element: Target, model: Model, options: Options) => Cleanup,
  model: Model,
  options: Options,
): RefCallback<Target> {
  const read = useLatest(options);
  // React sets a ref again each time that it reveals the element, which must not take the focus again.
  const [known] = useState(() => new WeakMap<Target, KeptBinding<Model, Options>>());
  const [shown] = useState(() => new Set<KeptBinding<Model, Options>>());
  // Effects come after the DOM has changed, and a blur during that needs the new callbacks too.
  const update = (kept: KeptBinding<Model, Options>): void =>
    kept.update(model, withLatestCallbacks(read));
  useLayoutEffect(() => shown.forEach(update));
  return useCallback(
    (element) => {
      if (!element) return undefined;
      const kept = known.get(element) ?? keepBound(element, bind);
      known.set(element, kept);
      update(kept);
      shown.add(kept);
      return () => {
        shown.delete(kept);
        kept.release();
      };
    },
    [model],
  );
}

/** What {@link useControl} gives an `input`, a `textarea` or a `select`. */
export interface ControlProps {
  readonly ref: RefCallback<ControlElement>;
  readonly name?: string;
  readonly value?: string;
  readonly defaultValue?: string | readonly string[];
  readonly defaultChecked?: boolean;
}

/**
 * The props that bind a native control to a field. Typing renders nothing: add `useField` where
 * you show the field's state.
 *
 * @example
 * ```tsx
 * <input type="email" {...useControl(form.field('email'))} />
 * ```
 */
export function useControl<T>(field: Field<T>, options: ControlOptions<T> = {}): ControlProps {
  const name = useStore(field, () => field.path);
  const ref = useBinding(bindControl<T>, field, options);
  const { choice, inputType } = options;

  return useMemo(() => {
    const { value, checked, ...named } = controlAttributes(field, { choice, inputType });
    if (checked !== undefined) {
      return {
        ...named,
        ...(value !== undefined && { value: value as string }),
        defaultChecked: checked,
        ref,
      };
    }
    // On hydration React overwrites what was typed into a textarea, unless its default is an object.
    return { ...named, ...(value && { defaultValue: Object(value) as string }), ref };
  }, [field, name, choice, inputType, ref]);
}

/** What {@link useFieldProps} gives a component library's control. */
export interface FieldProps<T> extends FieldHandlers<T> {
  readonly name: string | undefined;
  readonly value: T;
}

/**
 * The value and the handlers for a controlled component. `onChange` takes an event or a value.
 *
 * @example
 * ```tsx
 * <TextField label="Email" {...useFieldProps(form.field('email'))} />
 * ```
 */
export function useFieldProps<T>(field: Field<T>): FieldProps<T> {
  const { value } = useStore(field);
  const handlers = useMemo(() => fieldHandlers(field), [field]);
  return { name: field.path, value, ...handlers };
}

/**
 * A ref that binds a `form` element, and the named controls in it.
 *
 * @example
 * ```tsx
 * <form ref={useFormRef(form)}>…</form>
 * ```
 */
export function useFormRef<Values, Output>(
  form: Form<Values, Output>,
  options: BindFormOptions = {},
): RefCallback<HTMLFormElement> {
  return useBinding(bindForm, form, options);
}

/**
 * A ref that lets the element which scrolls be pulled to refresh.
 *
 * @example
 * ```tsx
 * <div ref={useRefreshRef(refresh, { spinner: true })}>…</div>
 * ```
 */
export function useRefreshRef(
  refresh: Refresh,
  options: BindPullToRefreshOptions = {},
): RefCallback<HTMLElement> {
  return useBinding(bindPullToRefresh, refresh, options);
}
