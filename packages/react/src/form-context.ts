import type { AnyForm, Form } from '@keelform/core';
import { createContext, createElement, useContext, type ReactNode } from 'react';

const FormContext = /* @__PURE__ */ createContext<unknown>(undefined);

/** The props of {@link FormProvider}. */
export interface FormProviderProps<Values, Output> {
  readonly form: Form<Values, Output>;
  readonly children?: ReactNode;
}

/** Lets descendants reach `form` with {@link useFormContext}. */
export function FormProvider<Values, Output>({
  form,
  children,
}: FormProviderProps<Values, Output>): ReactNode {
  return createElement(FormContext.Provider, { value: form }, children);
}

/** The form of the nearest {@link FormProvider}. Name its values' type to have paths checked. */
export function useFormContext(): AnyForm;
/** The form of the nearest {@link FormProvider}, with paths checked against `Values`. */
export function useFormContext<Values, Output = Values>(): Form<Values, Output>;
export function useFormContext(): unknown {
  const form = useContext(FormContext);
  if (!form) throw new Error('useFormContext found no form. Put a <FormProvider form> above it.');
  return form;
}
