import { createForm, type AnyForm } from '@keelform/core';
import { onTestFinished } from 'vitest';
import { fixture } from '../../../../tests/support/browser/index.ts';
import { bindForm } from './bind-form.ts';
import type { BindFormOptions } from './options.ts';

/** A `<form>` and a form that are not yet bound to each other. `$` finds an element in the page. */
export function unboundForm(
  html: string,
  options: Parameters<typeof createForm>[0],
): {
  element: HTMLFormElement;
  form: AnyForm;
  $: (selector: string) => HTMLInputElement;
  bind: (options?: BindFormOptions) => () => void;
} {
  const element = fixture(`<form id="form">${html}</form>`) as HTMLFormElement;
  const form = createForm(options);
  onTestFinished(form.dispose);
  return {
    element,
    form,
    $: (selector) => document.querySelector(selector) as HTMLInputElement,
    bind: (bindOptions) => bindForm(element, form, bindOptions),
  };
}

export function boundForm(
  html: string,
  options: Parameters<typeof createForm>[0],
  bindOptions?: BindFormOptions,
): ReturnType<typeof unboundForm> & { unbind: () => void } {
  const page = unboundForm(html, options);
  return { ...page, unbind: page.bind(bindOptions) };
}
