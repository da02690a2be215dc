import type { Field, Form, Refresh } from '@keelform/core';
import {
  bindControl,
  bindFocusTarget,
  bindForm,
  bindPullToRefresh,
  controlAttributes,
  type BindFormOptions,
  type BindPullToRefreshOptions,
  type ControlElement,
  type ControlOptions,
  type FocusTarget,
  type FocusTargetOptions,
} from '@keelform/dom';
import { useMemo, type RefCallback } from 'react';
import { useBinding } from './binding.ts';
import { useStore } from './store.ts';

/** What {@link useControl} gives an `input`, a `textarea` or a `select`. */
export interface ControlProps {
  readonly ref: RefCallback<ControlElement>;
  readonly name?: string;
  readonly value?: string;
  readonly defaultValue?: string | readonly string[];
  readonly defaultChecked?: boolean;
  readonly disabled?: true;
  readonly readOnly?: true;
  readonly 'aria-required'?: true;
  readonly 'aria-invalid'?: true;
}

/** Not `data-keelform-state`, since React itself takes away the state that it has rendered. */
const RENDERED_AS_IS = ['name', 'disabled', 'aria-required', 'aria-invalid'] as const;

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
  // All that the markup follows, as one text, so that an edit renders nothing.
  const markup = useStore(
    field,
    ({ disabled, readOnly, required }) => `${+disabled}${+readOnly}${+required}${field.path ?? ''}`,
  );
  const ref = useBinding(bindControl<T>, field, options);
  const { choice, inputType } = options;

  return useMemo(() => {
    const attributes = controlAttributes(field, { choice, inputType });
    const { value, checked } = attributes;
    const props: { -readonly [Key in keyof ControlProps]: ControlProps[Key] } = { ref };
    for (const name of RENDERED_AS_IS)
      if (name in attributes) props[name] = attributes[name] as never;
    if (attributes.readonly) props.readOnly = true;
    if (checked !== undefined) {
      if (value !== undefined) props.value = value as string;
      props.defaultChecked = checked;
    } else if (value) {
      // On hydration React overwrites what was typed into a textarea, unless its default is an object.
      props.defaultValue = Object(value) as string;
    }
    return props;
  }, [field, markup, choice, inputType, ref]);
}

/**
 * A ref that marks what the user sees for a field: a control, an element around one, or a handle
 * with `focus()`. It gets the focus on an error, and the ARIA state.
 *
 * @example
 * ```tsx
 * <Select.Trigger ref={useFocusRef(form.field('plan'))} />
 * ```
 */
export function useFocusRef<T>(
  field: Field<T>,
  options: FocusTargetOptions = {},
): RefCallback<FocusTarget> {
  return useBinding<FocusTarget, Field<unknown>, FocusTargetOptions>(
    bindFocusTarget,
    field,
    options,
  );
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
