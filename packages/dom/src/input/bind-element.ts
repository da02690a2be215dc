import type { Cleanup, Field } from '@keelform/core';
import { accompany } from './accompany.ts';
import { formOf } from './custom.ts';
import { holdImeEnter, listen, type Connection, type ControlElement } from './element.ts';
import { listenTogether } from './listen-together.ts';
import type { BindInputOptions } from './options.ts';
import { CONNECTION, HANDOVER, type Owned } from './owner.ts';
import { report } from '../report.ts';
import { unlessCancelled } from './reset.ts';
import { afterRestore } from './restore.ts';
import { watchSecrecy } from './secret.ts';
import { wireState } from './state.ts';

export function expectField(field: unknown, caller: string): void {
  if ('markSecret' in Object(field)) return;
  throw new TypeError(`${caller} needs a field, such as createTextField() makes.`);
}

/**
 * What every kind of control needs around its connection: focus, ARIA, keys, its form's events and
 * an end. `byForm` is for `bindForm`, which hears the form's events once for all its controls.
 */
export function bindElement<T>(
  element: ControlElement & Owned,
  field: Field<T>,
  options: BindInputOptions<T>,
  connect: (onEdited: () => void) => Connection,
  byForm = false,
): Cleanup {
  const { signal, onError = report } = options;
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
  const handOver = byForm ? undefined : (): void => element[HANDOVER]?.();
  handOver?.();
  // What the server rendered may no longer hold.
  element.removeAttribute('aria-invalid');
  // First, so that a password that was typed before is adopted whole.
  releases.push(watchSecrecy(element, field));
  const connection = (element[CONNECTION] = connect(() => call(options.onTextChange)));

  const onKey = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' || event.isComposing || event.defaultPrevented) return;
    if (!holdImeEnter(event) && options.blurOnEnter && !event.shiftKey) {
      event.preventDefault();
      element.blur();
    }
  };

  const reset = (): void => {
    field.reset();
    // The browser is about to show the default, whatever the field has written.
    connection.pin();
  };
  // Some frameworks hand over an element before they put it in its form.
  const form = byForm
    ? undefined
    : (formOf(element) ?? (element.isConnected ? undefined : document));

  releases.push(
    connection.disconnect,
    () => {
      if (element[CONNECTION] === connection) element[CONNECTION] = undefined;
    },
    ...accompany(element, field, {
      errorElement: options.errorElement,
      onLeave: () => call(options.onEndEditing),
    }),
    ...wireState(element, field),
    listen(element, { keydown: onKey }, false),
    form && listenTogether(form, 'submit', () => connection.sync()),
    form &&
      listenTogether(form, 'reset', (event) => {
        if (event.target === formOf(element)) unlessCancelled(event, reset);
      }),
    byForm ? undefined : afterRestore(element, () => connection.sync()),
    signal && listen(signal, { abort: unbind }),
    field.subscribe(Boolean, unbind).unsubscribe,
    handOver,
  );

  if (options.autoFocus) {
    if (element.isConnected) element.focus();
    else queueMicrotask(() => releases.length && element.focus());
  }
  return unbind;
}
