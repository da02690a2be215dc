import type { Cleanup, Field, Form, Refresh } from '@keelform/core';
import {
  bindFocusTarget,
  bindForm,
  bindNamedControl,
  bindPullToRefresh,
  controlAttributes,
  type BindFormOptions,
  type BindPullToRefreshOptions,
  type ControlElement,
  type ControlOptions,
  type FocusTargetOptions,
} from '@keelform/dom';
import { createAttachmentKey, type Attachment } from 'svelte/attachments';
import { attachment } from './attachment.ts';

/** What {@link useControl} gives a control. Its attributes have values on a server only. */
export interface ControlProps {
  readonly name?: string | undefined;
  /** The `choice`, if there is one. */
  readonly value?: string | undefined;
  /** The field's text. A `textarea` needs it as its content too. */
  readonly defaultValue?: string | undefined;
  readonly defaultChecked?: boolean | undefined;
  readonly [attachment: symbol]: Attachment<ControlElement>;
}

function bindHydrated<T>(
  element: ControlElement,
  field: Field<T>,
  options: ControlOptions<T>,
): Cleanup {
  // Hydration empties a textarea's markup, by which the binding tells what the user has changed.
  if (element.localName === 'textarea' && element.hasAttribute('defaultvalue')) {
    element.textContent = element.getAttribute('defaultvalue');
    element.removeAttribute('defaultvalue');
  }
  return bindNamedControl(element, field, options);
}

function markupOf<T>(field: Field<T>, options: ControlOptions<T>): Omit<ControlProps, symbol> {
  // In a browser the binding does the rest. Without this key, hydration would strip the server's
  // defaults from an input.
  if (typeof document !== 'undefined') return { defaultChecked: undefined };
  const { value, checked, ...named } = controlAttributes(field, options);
  const key = options.choice === undefined ? 'defaultValue' : 'value';
  // Before Svelte 5.39, a server renders only `checked`.
  return { ...named, ...(checked && { checked }), [key]: value, defaultChecked: checked };
}

/**
 * The name, the initial value and the attachment that bind a native control to a field. Spread
 * them. Typing updates nothing: add `useField` where you show the field's state.
 *
 * @example
 * ```svelte
 * <input type="email" {...useControl(signup.field('email'))} />
 * ```
 */
export function useControl<T>(field: Field<T>, options: ControlOptions<T> = {}): ControlProps {
  if (!('markSecret' in Object(field))) {
    throw new TypeError("useControl needs a field, such as form.field('email').");
  }
  return {
    ...markupOf(field, options),
    [createAttachmentKey()]: attachment('control', bindHydrated<T>, field, options),
  };
}

/**
 * An attachment that marks an element, or a component, as what the user sees for a field. The
 * control that it is or wraps gets the focus on an error, and the ARIA state.
 *
 * @example
 * ```svelte
 * <Select.Trigger {@attach useFocusRef(signup.field('plan'))}>…</Select.Trigger>
 * ```
 */
export function useFocusRef<T>(field: Field<T>, options: FocusTargetOptions = {}): Attachment {
  return attachment<Element, Field<T>, FocusTargetOptions>(
    'focus',
    bindFocusTarget,
    field,
    options,
  );
}

/**
 * An attachment that binds a `form` element, and the named controls in it.
 *
 * @example
 * ```svelte
 * <form {@attach attachForm(signup)}>…</form>
 * ```
 */
export function attachForm<Values, Output>(
  form: Form<Values, Output>,
  options: BindFormOptions = {},
): Attachment<HTMLFormElement> {
  return attachment('form', bindForm, form, options);
}

/**
 * An attachment that lets the element which scrolls be pulled to refresh.
 *
 * @example
 * ```svelte
 * <div {@attach attachRefresh(inbox, { spinner: true })}>…</div>
 * ```
 */
export function attachRefresh(
  refresh: Refresh,
  options: BindPullToRefreshOptions = {},
): Attachment<HTMLElement> {
  return attachment<HTMLElement, Refresh, BindPullToRefreshOptions>(
    'refresh',
    bindPullToRefresh,
    refresh,
    options,
  );
}
