import type { Cleanup, Field, StoreOptions } from '@keelform/core';
import { wireAria } from './aria.ts';
import { connectInput } from './control.ts';
import { keyCode, listen, type InputElement } from './element.ts';
import { trackFocus } from './focus.ts';
import { unlessCancelled } from './reset.ts';

/** The options of {@link bindInput}. `inspect` receives the events of the element's coordinator. */
export interface BindInputOptions<T = string> extends StoreOptions {
  /**
   * Focuses the element when it is bound.
   * @default false
   */
  readonly autoFocus?: boolean | undefined;
  /**
   * Makes Enter leave the element, and neither submit nor break the line. Shift+Enter is unchanged.
   * @default false
   */
  readonly blurOnEnter?: boolean | undefined;
  /**
   * The element in which you show the field's errors, or its id.
   * @default the id in the element's `aria-errormessage`
   */
  readonly errorElement?: Element | string | null | undefined;
  /** Runs when an edit in this element has changed the field, with the value as cut and transformed. */
  readonly onTextChange?: ((value: T) => void) | undefined;
  /** Runs when the user leaves the element. */
  readonly onEndEditing?: ((value: T) => void) | undefined;
}

const IME_KEY = 229;

/**
 * Binds an input or textarea to a text field, or a number input to a field of numbers. It lasts
 * until you call the clean-up, `signal` aborts or the field is disposed.
 *
 * @example
 * ```ts
 * const unbind = bindInput(textarea, createTextField({ maxLength: 30 }), { autoFocus: true });
 * ```
 */
export function bindInput<T extends string | number | null | undefined>(
  element: InputElement,
  field: Field<T>,
  options: BindInputOptions<T> = {},
): Cleanup {
  const { localName, type = '' } = Object(element) as Partial<InputElement>;
  if (!/^(input|textarea)$/.test(localName ?? '') || /checkbox|radio|file/.test(type)) {
    const got = localName ? `<${localName} type="${type}">` : 'no element';
    throw new TypeError(`bindInput needs a textarea or an input that holds text, but got ${got}.`);
  }
  if (!('markSecret' in Object(field))) {
    throw new TypeError('bindInput needs a field, such as createTextField() makes.');
  }

  const { signal, onError = reportError } = options;
  const releases: (Cleanup | undefined)[] = [];
  const unbind = (): void => {
    for (const release of releases.splice(0)) release?.();
  };
  // A field that has been disposed ends the subscription at once.
  let ended = signal?.aborted;
  field.subscribe(Boolean, () => (ended = true)).unsubscribe();
  if (ended) return unbind;

  const call = (callback?: (value: T) => unknown): void => {
    // The executor runs at once, and a throw and a rejection end up in the same place.
    if (callback) new Promise((done) => done(callback(field.getSnapshot().value))).catch(onError);
  };
  const { sync, disconnect } = connectInput(element, field, options, () =>
    call(options.onTextChange),
  );

  const onKey = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' || event.isComposing || event.defaultPrevented) return;
    if (keyCode(event) === IME_KEY) {
      // Safari ends the composition before the Enter that confirmed it.
      if (localName === 'input') event.preventDefault();
    } else if (options.blurOnEnter && !event.shiftKey) {
      event.preventDefault();
      element.blur();
    }
  };

  const reset = (): void => {
    field.reset();
    // The browser is about to show the default, whatever the field has written.
    element.defaultValue = String(field.getSnapshot().value ?? '');
  };
  // Some frameworks hand over an element before they put it in its form.
  const form = element.form ?? (element.isConnected ? undefined : document);

  releases.push(
    disconnect,
    trackFocus(element, field, () => call(options.onEndEditing)),
    wireAria(element, field, options.errorElement),
    listen(element, { keydown: onKey }, false),
    form &&
      listen(form, {
        submit: sync,
        reset(event) {
          if (event.target === element.form) unlessCancelled(event, reset);
        },
      }),
    signal && listen(signal, { abort: unbind }),
    field.subscribe(Boolean, unbind).unsubscribe,
  );

  if (options.autoFocus) {
    if (element.isConnected) element.focus();
    else queueMicrotask(() => releases.length && element.focus());
  }
  return unbind;
}
