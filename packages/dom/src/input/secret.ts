/** Whether the control's type or `autocomplete` says that it holds a password, a card or a code. */
export function isSecretControl(element: Element & { readonly type: string }): boolean {
  // The `autocomplete` property is empty for a token that the browser does not know.
  const hints = `${element.type} ${element.getAttribute('autocomplete') ?? ''}`;
  return /(^|\s)((new-|current-)?password|one-time-code|cc-\S+)(\s|$)/i.test(hints);
}
