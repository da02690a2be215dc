import type { AnyForm, Form, FormOptions, View } from '@keelform/core';
import {
  FormProvider as UniversalFormProvider,
  useForm as useUniversalForm,
  type FormProviderProps,
} from '@keelform/react/universal';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { createElement, useLayoutEffect, type ReactNode } from 'react';
import { bindForm } from './bound-forms.ts';
import { useView } from './view.ts';

function useBoundForm(form: AnyForm, view: View, focusInvalid = true): void {
  useLayoutEffect(
    // An answer that comes while the screen is covered must not raise the keyboard over another.
    () => bindForm(form, () => focusInvalid && view.getSnapshot().phase === 'visible'),
    [form, view, focusInvalid],
  );
}

/** What {@link useForm} takes beside the options of `createForm`. */
export interface NativeFormOptions {
  /**
   * Focuses the first input with an error when a submission ends as invalid.
   * @default true
   */
  readonly focusInvalid?: boolean | undefined;
}

/**
 * A form that lasts as long as the component, and calls the callbacks of its latest render. Its
 * `view` is by default the component's, so its draft is saved when the app goes to the background.
 *
 * @example
 * ```tsx
 * const form = useForm({ schema, onSubmit: (output, { signal }) => save(output, signal) });
 * ```
 */
export function useForm<Schema extends StandardSchemaV1>({
  focusInvalid,
  ...options
}: FormOptions<Schema> & NativeFormOptions): Form<
  StandardSchemaV1.InferInput<Schema>,
  StandardSchemaV1.InferOutput<Schema>
> {
  const view = useView();
  const form = useUniversalForm<Schema>({ ...options, view: options.view ?? view });
  useBoundForm(form, view, focusInvalid);
  return form;
}

/**
 * Lets descendants reach `form` with `useFormContext`. A form that was not made by {@link useForm}
 * gets its return keys and its focus on an error from this.
 */
export function FormProvider<Values, Output>(props: FormProviderProps<Values, Output>): ReactNode {
  useBoundForm(props.form, useView());
  return createElement(UniversalFormProvider<Values, Output>, props);
}
