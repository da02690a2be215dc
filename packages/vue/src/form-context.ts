import type { AnyForm, Form, Scope } from '@keelform/core';
import { inject, provide, toRaw } from 'vue';

const FORM = /* @__PURE__ */ Symbol.for('keelform.form');
const SCOPE = /* @__PURE__ */ Symbol.for('keelform.scope');

/** Lets the component's descendants reach `form` with {@link useFormContext}. */
export function provideForm<Values, Output>(form: Form<Values, Output>): void {
  provide(FORM, toRaw(form));
  provideScope(form);
}

/** The form that the nearest ancestor provides. Name its values' type to have paths checked. */
export function useFormContext(): AnyForm;
/** The form that the nearest ancestor provides, with paths checked against `Values`. */
export function useFormContext<Values, Output = Values>(): Form<Values, Output>;
export function useFormContext(): unknown {
  const form = inject<unknown>(FORM, undefined);
  if (!form) throw new Error('useFormContext found no form. Call provideForm in an ancestor.');
  return form;
}

/** Lets descendants reach a part of a form with {@link useScope}. */
export function provideScope<Values>(scope: Scope<Values>): void {
  provide(SCOPE, toRaw(scope));
}

/** The nearest part or whole form that an ancestor provides. Name its type to have paths checked. */
export function useScope<Values>(): Scope<Values> {
  const scope = inject<Scope<Values> | undefined>(SCOPE, undefined);
  if (!scope) throw new Error('useScope found no form. Call provideScope in an ancestor.');
  return scope;
}
