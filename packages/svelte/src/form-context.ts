import type { AnyForm, Form, Scope } from '@keelform/core';
import { getContext, setContext } from 'svelte';
import { peek, type MaybeGetter } from './read.ts';

const FORM = /* @__PURE__ */ Symbol.for('keelform.svelte.form');
const SCOPE = /* @__PURE__ */ Symbol.for('keelform.svelte.scope');

/** Lets descendants reach `form` with {@link useFormContext}. Each reads it as it is set up. */
export function provideForm<Values, Output>(form: MaybeGetter<Form<Values, Output>>): void {
  setContext(FORM, form);
  provideScope<Values>(form);
}

/** The form of the nearest {@link provideForm}. Name its values' type to have paths checked. */
export function useFormContext(): AnyForm;
/** The form of the nearest {@link provideForm}, with paths checked against `Values`. */
export function useFormContext<Values, Output = Values>(): Form<Values, Output>;
export function useFormContext(): unknown {
  const form = peek<unknown>(getContext(FORM));
  if (!form) throw new Error('useFormContext found no form. Call provideForm(form) above it.');
  return form;
}

/** Lets descendants reach a part of a form with {@link useScope}. */
export function provideScope<Values>(scope: MaybeGetter<Scope<Values>>): void {
  setContext(SCOPE, scope);
}

/** The nearest part or whole form that an ancestor provides. Name its type to have paths checked. */
export function useScope<Values>(): Scope<Values> {
  const scope = peek<Scope<Values> | undefined>(getContext(SCOPE));
  if (!scope) throw new Error('useScope found no form. Call provideScope(scope) above it.');
  return scope;
}
