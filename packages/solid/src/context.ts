import type { AnyForm, Form, Scope, View } from '@keelform/core';
import type { JSX } from '@solidjs/web';
import { createComponent, createContext, createMemo, useContext, type Context } from 'solid-js';
import { providerOf } from './versions.ts';

const FormContext = /* @__PURE__ */ createContext<object | null>(null);
const ScopeContext = /* @__PURE__ */ createContext<object | null>(null);
export const ViewContext = /* @__PURE__ */ createContext<View | null>(null);

/** Solid reads a context's value once, so the children are made afresh for another. */
function provide<T>(
  context: Context<T>,
  read: () => T,
  props: { readonly children?: JSX.Element },
): JSX.Element {
  const value = createMemo(read);
  return createMemo(() =>
    createComponent(providerOf(context), {
      value: value(),
      get children() {
        return props.children;
      },
    }),
  ) as unknown as JSX.Element;
}

/** The props of {@link FormProvider}. */
export interface FormProviderProps<Values, Output> {
  readonly form: Form<Values, Output>;
  readonly children?: JSX.Element;
}

/** Lets descendants reach `form` with {@link useFormContext}. With another form they mount afresh. */
export function FormProvider<Values, Output>(
  props: FormProviderProps<Values, Output>,
): JSX.Element {
  return provide(FormContext, () => props.form, {
    get children() {
      return provide(ScopeContext, () => props.form, props);
    },
  });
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
  readonly scope: Scope<Values>;
  readonly children?: JSX.Element;
}

/** Lets descendants reach a part of a form with {@link useScope}. With another they mount afresh. */
export function ScopeProvider<Values>(props: ScopeProviderProps<Values>): JSX.Element {
  return provide(ScopeContext, () => props.scope, props);
}

/** The nearest part or whole form that an ancestor provides. Name its type to have paths checked. */
export function useScope<Values>(): Scope<Values> {
  const scope = useContext(ScopeContext);
  if (!scope) throw new Error('useScope found no form. Put a <ScopeProvider scope> above it.');
  return scope as Scope<Values>;
}

/** The props of {@link ViewProvider}. */
export interface ViewProviderProps {
  readonly view: View;
  readonly children?: JSX.Element;
}

/** Makes `view` the parent of its descendants' views. With another view they mount afresh. */
export function ViewProvider(props: ViewProviderProps): JSX.Element {
  return provide(ViewContext, () => props.view, props);
}
