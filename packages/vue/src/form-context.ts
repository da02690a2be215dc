import type { AnyForm, Form } from '@keelform/core';
import { inject, provide, toRaw } from 'vue';

const FORM = /* @__PURE__ */ Symbol.for('keelform.form');

/** Lets the component's descendants reach `form` with {@link useFormContext}. */
export function provideForm<Values, Output>(form: Form<Values, Output>): void {
  provide(FORM, toRaw(form));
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
