import { computed, inject, InjectionToken, type Provider, type Signal } from '@angular/core';
import type { AnyForm, Form, Scope } from '@keelform/core';
import { valueOf, type MaybeGetter } from './source.ts';

const FORM = /* @__PURE__ */ new InjectionToken<MaybeGetter<AnyForm>>('Keelform form');
const SCOPE = /* @__PURE__ */ new InjectionToken<unknown>('Keelform scope');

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
  return [
    { provide: FORM, useFactory: factory },
    { provide: SCOPE, useExisting: FORM },
  ];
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

/**
 * Lets descendants reach a part of a form with {@link injectScope}.
 *
 * @param factory - Runs in an injection context, and gives the scope or a signal of it.
 */
export function provideScope<Values>(factory: () => MaybeGetter<Scope<Values>>): Provider {
  return { provide: SCOPE, useFactory: factory };
}

/** The nearest part or whole form that an ancestor provides. Name its type to have paths checked. */
export function injectScope<Values>(): Signal<Scope<Values>> {
  const scope = inject(SCOPE, { optional: true }) as MaybeGetter<Scope<Values>> | null;
  if (scope) return computed(() => valueOf(scope));
  throw new Error('injectScope found no form. Put a <form [kfForm]> or provideScope() above it.');
}
