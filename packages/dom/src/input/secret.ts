import type { Cleanup, Field } from '@keelform/core';

/** Whether the control's type or `autocomplete` says that it holds a password, a card or a code. */
export function isSecretControl(element: Element & { readonly type?: string }): boolean {
  // The `autocomplete` property is empty for a token that the browser does not know.
  const hints = `${element.type ?? ''} ${element.getAttribute('autocomplete') ?? ''}`;
  return /(^|\s)((new-|current-)?password|one-time-code|cc-\S+)(\s|$)/i.test(hints);
}

/** Makes the field secret as soon as its control is one for secrets: a password may start out shown. */
export function watchSecrecy(
  element: Element & { readonly type: string },
  field: Field<unknown>,
): Cleanup {
  const review = (): void => {
    if (isSecretControl(element)) field.markSecret();
  };
  const observer = new MutationObserver(review);
  review();
  observer.observe(element, { attributeFilter: ['type', 'autocomplete'] });
  return () => observer.disconnect();
}
