import type { Cleanup, Field } from '@keelform/core';
import { innerInput, isCustom, typeOf, type CustomControl } from './custom.ts';
import { listen } from './element.ts';
import { watchMarkup } from './markup.ts';

const HINTS = ['type', 'autocomplete'];
const SECRET = /(^|\s)((new-|current-)?password|one-time-code|cc-\S+)(\s|$)/i;

/** Whether the control's type or `autocomplete` says that it holds a password, a card or a code. */
export function isSecretControl(element: Element): boolean {
  // The `autocomplete` property is empty for a token that the browser does not know.
  const hints = [
    typeOf(element),
    element.getAttribute('type'),
    element.getAttribute('autocomplete'),
  ];
  const inner = innerInput(element);
  return SECRET.test(hints.join(' ')) || (!!inner && isSecretControl(inner));
}

/** Makes the field secret as soon as its control is one for secrets: a password may start out shown. */
export function watchSecrecy(element: Element, field: Field<unknown>): Cleanup {
  const review = (): void => {
    if (isSecretControl(element)) field.markSecret();
  };
  review();
  const observer = watchMarkup(element, HINTS, review);
  // A custom element may say so only in a property, or on the input that it has yet to render.
  const stop = isCustom(element) && listen(element, { focus: review, input: review });
  void (element as CustomControl).updateComplete?.then(review);
  return () => {
    observer.disconnect();
    if (stop) stop();
  };
}
