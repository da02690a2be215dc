import { computed, inject, InjectionToken, type Provider, type Signal } from '@angular/core';
import type { AnyForm, Form } from '@keelform/core';
import { valueOf, type MaybeGetter } from './source.ts';

const FORM = /* @__PURE__ */ new InjectionToken<MaybeGetter<AnyForm>>('Keelform form');

/**
 * Lets descendants reach a form with {@link injectFormContext}. Those inside a `<form [kfForm]>`
 * need no provider.
 *
 * @param factory - Runs in an injection context, and gives the form or a signal of it.
 *
 * @example
 * ```ts
 * providers: [provideForm(() => inject(Checkout).form)]
 * ```
 */
export function provideForm(factory: () => MaybeGetter<AnyForm>): Provider {
  return { provide: FORM, useFactory: factory };
}

/**
 * The form of the nearest `[kfForm]` or {@link provideForm}. Like an input, it can be read once the
 * component is constructed. Name its values' type to have paths checked.
 */
export function injectFormContext(): Signal<AnyForm>;
/** The form of the nearest `[kfForm]` or {@link provideForm}, with paths checked against `Values`. */
export function injectFormContext<Values, Output = Values>(): Signal<Form<Values, Output>>;
export function injectFormContext(): Signal<unknown> {
  const form = inject(FORM, { optional: true });
  if (form) return computed(() => valueOf(form));
  throw new Error(
    'injectFormContext found no form. Put a <form [kfForm]> or provideForm() above it.',
  );
}
