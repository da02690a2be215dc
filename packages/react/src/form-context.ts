import type { AnyForm, Form, Scope } from '@keelform/core';
import { createContext, createElement, useContext, type ReactNode } from 'react';

const FormContext = /* @__PURE__ */ createContext<unknown>(undefined);
const ScopeContext = /* @__PURE__ */ createContext<unknown>(undefined);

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
  const scoped = createElement(ScopeContext.Provider, { value: form }, children);
  return createElement(FormContext.Provider, { value: form }, scoped);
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

/** The props of {@link ScopeProvider}. */
export interface ScopeProviderProps<Values> {
  /** A part of a form, such as `form.scope('billing')`. */
  readonly scope: Scope<Values>;
  readonly children?: ReactNode;
}

/** Lets descendants reach a part of a form with {@link useScope}, wherever in the form it is. */
export function ScopeProvider<Values>({ scope, children }: ScopeProviderProps<Values>): ReactNode {
  if (typeof (scope as Partial<Scope<Values>> | undefined)?.field !== 'function') {
    throw new TypeError("ScopeProvider needs a scope, such as form.scope('billing').");
  }
  return createElement(ScopeContext.Provider, { value: scope }, children);
}

/**
 * The scope of the nearest {@link ScopeProvider}, or the whole form if a {@link FormProvider} is nearer.
 *
 * @example
 * ```tsx
 * const city = useScope<Address>().field('city');
 * ```
 */
export function useScope<Values>(): Scope<Values> {
  const scope = useContext(ScopeContext);
  if (!scope) throw new Error('useScope found no form. Put a <ScopeProvider scope> above it.');
  return scope as Scope<Values>;
}
