import type { Cleanup, Field } from '@keelform/core';
import { isCustom, typeOf } from './custom.ts';
import { listen } from './element.ts';
import { watchMarkup } from './markup.ts';

/** Lists the attributes that a server rendered for the field's state, which the binding takes over. */
export const RENDERED_STATE = 'data-keelform-state';

/** The browser lets the user change these whatever `readonly` says. */
const IGNORES_READONLY = /checkbox|radio|select|file|range|color/;

/**
 * Keeps an attribute on the element until the clean-up, which leaves it if the page has set it too,
 * before or meanwhile.
 */
function holdAttribute(element: Element, name: string): Cleanup {
  const value = name.startsWith('aria-') ? 'true' : '';
  let pageValue = element.getAttribute(name);
  const hold = (): void => {
    if (element.getAttribute(name) !== value) element.setAttribute(name, value);
  };
  hold();
  // A custom element writes its own state back to the attribute, and that is no wish of the page's.
  const observer = watchMarkup(element, isCustom(element) ? [] : [name], () => {
    pageValue = element.getAttribute(name);
    hold();
    observer.takeRecords();
  });
  return () => {
    if (observer.takeRecords().length) pageValue = element.getAttribute(name);
    observer.disconnect();
    if (pageValue === null) element.removeAttribute(name);
    else if (pageValue !== value) element.setAttribute(name, pageValue);
  };
}

/** Keeps on the element the attributes that `wanted` names, each time that the field's state changes. */
function followState(
  element: Element,
  field: Field<unknown>,
  wanted: (state: Record<'disabled' | 'readOnly' | 'required', boolean>) => (string | false)[],
): Cleanup {
  const held = new Map<string, Cleanup>();
  const show = (names: readonly (string | false)[]): void => {
    for (const [name, release] of held) if (!names.includes(name) && held.delete(name)) release();
    for (const name of names)
      if (name && !held.has(name)) held.set(name, holdAttribute(element, name));
  };
  let last = { disabled: false, readOnly: false, required: false };
  const update = (): void => {
    const state = field.getSnapshot();
    const { disabled, readOnly, required } = last;
    if (state.disabled === disabled && state.readOnly === readOnly && state.required === required)
      return;
    show(wanted((last = state)));
  };
  update();
  const { unsubscribe } = field.subscribe(update);
  return () => {
    unsubscribe();
    show([]);
  };
}

/** ARIA has no such state for a button, a slider, a picker of files or one control of a group. */
function takesRequired(element: Element, field: Field<unknown>): boolean {
  const kind =
    element.getAttribute('role') ?? (element.matches('button') ? 'button' : typeOf(element));
  if (kind === 'checkbox') return !Array.isArray(field.getSnapshot().value);
  return !/^(|radio|hidden|file|color|range|slider|button|group)$/.test(kind);
}

/** For what a component draws, which has the rest of its state from its props. */
export const followRequired = (element: Element, field: Field<unknown>): Cleanup =>
  followState(element, field, ({ required }) => [
    required && takesRequired(element, field) && 'aria-required',
  ]);

/** Gives a bound control `disabled`, `readonly` and `aria-required` as its field's rules say. */
export function wireState(element: Element, field: Field<unknown>): Cleanup[] {
  const rendered = element.getAttribute(RENDERED_STATE);
  if (rendered)
    for (const name of [...rendered.split(' '), RENDERED_STATE]) element.removeAttribute(name);

  const stop = followState(element, field, ({ disabled, readOnly, required }) => {
    const type = typeOf(element);
    const hasAria = !/radio|file|color/.test(type);
    return [
      disabled && 'disabled',
      readOnly && (IGNORES_READONLY.test(type) ? hasAria && 'aria-readonly' : 'readonly'),
      required && takesRequired(element, field) && 'aria-required',
    ];
  });
  if (!IGNORES_READONLY.test(typeOf(element))) return [stop];

  // The field would refuse the edit and the control be put back, but a picker would open first.
  const refuse = (event: Event): void => {
    if (field.getSnapshot().readOnly) event.preventDefault();
  };
  const opensOnPress = /select|range/.test(typeOf(element));
  return [stop, listen(element, opensOnPress ? { mousedown: refuse } : { click: refuse })];
}
