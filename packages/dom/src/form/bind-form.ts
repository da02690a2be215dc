import type { AnyForm, Cleanup, FormSnapshot } from '@keelform/core';
import { holdImeEnter, listen, type ControlElement } from '../input/element.ts';
import { CONNECTION, fieldOf, type Owned } from '../input/owner.ts';
import { unlessCancelled } from '../input/reset.ts';
import { afterRestore } from '../input/restore.ts';
import { shieldFromReset } from './driven-control.ts';
import { focusWhenInvalid } from './focus-invalid.ts';
import { readLockedLast } from './locked-last.ts';
import { candidatesOf, controlsOf, observeControls } from './observe.ts';
import type { BindFormOptions } from './options.ts';
import { createRegistry } from './registry.ts';
import { bindRowButtons } from './row-buttons.ts';
import { takeOverSubmit } from './submit.ts';
import { noteUnticked } from './unticked.ts';

/**
 * Binds each control of a `<form>` to the field that its `name` spells, also as controls come, go
 * and are renamed, and takes over the element's submit and reset. It lasts until you call the
 * clean-up, `signal` aborts or the form is disposed.
 *
 * @example
 * ```ts
 * const unbind = bindForm(document.forms[0], createForm({ schema, onSubmit: save }));
 * ```
 */
export function bindForm(
  formElement: HTMLFormElement,
  form: AnyForm,
  options: BindFormOptions = {},
): Cleanup {
  if (Object.prototype.toString.call(formElement) !== '[object HTMLFormElement]') {
    const { localName } = Object(formElement) as Partial<Element>;
    const got = localName ? `<${localName}>` : 'no element';
    throw new TypeError(`bindForm needs a <form>, but got ${got}.`);
  }
  if (!('lookup' in Object(form))) {
    throw new TypeError('bindForm needs a form, such as createForm() makes.');
  }

  const releases: (Cleanup | undefined | false)[] = [];
  const unbind = (): void => {
    for (const release of releases.splice(0)) if (release) release();
  };
  let ended = options.signal?.aborted;
  form.subscribe(Boolean, () => (ended = true)).unsubscribe();
  if (ended) return unbind;

  const registry = createRegistry(formElement, form, options);
  let lastReset: Event | undefined;
  const observer = observeControls(formElement, (controls: Set<ControlElement & Owned>) => {
    registry.update(controls);
    // After a click on the button, the rows that come back are rendered before the browser resets.
    if (lastReset?.eventPhase) for (const element of controls) element[CONNECTION]?.pin();
  });
  /** The bound controls, with every change to the page and to the rows taken in. */
  const bound = (): (ControlElement & Owned)[] => {
    observer.flush();
    registry.flush();
    return controlsOf(formElement).filter((element: Owned) => element[CONNECTION]);
  };

  /** Takes in what was filled in with no event, as some password managers do. */
  function readControls(): void {
    readLockedLast(bound(), fieldOf, (element) => element[CONNECTION]?.sync());
  }

  let { status: lastStatus } = form.getSnapshot();
  function readOnSubmit({ status }: FormSnapshot): void {
    const begins = status === 'validating' && lastStatus !== status;
    lastStatus = status;
    if (begins) readControls();
  }

  function reset(event: Event): void {
    if (event.target !== formElement) return;
    unlessCancelled(event, () => {
      lastReset = event;
      const shields = registry.driven().map(([element, field]) => shieldFromReset(element, field));
      form.reset();
      for (const shield of shields) shield();
      // The browser is about to show the defaults, whatever the fields have written.
      for (const element of bound()) element[CONNECTION]?.pin();
    });
  }

  function formdata({ target, formData }: FormDataEvent): void {
    if (target === formElement) noteUnticked(formData, controlsOf(formElement), form);
  }

  releases.push(
    observer.disconnect,
    registry.dispose,
    bindRowButtons(formElement, form, readControls),
    takeOverSubmit(formElement, form, options, readControls),
    listen(formElement, { reset, formdata }),
    afterRestore(formElement, readControls),
    listen(formElement, { keydown: holdImeEnter }, false),
    options.focusInvalid !== false && focusWhenInvalid(formElement, form),
    options.signal && listen(options.signal, { abort: unbind }),
    form.subscribe(readOnSubmit, unbind).unsubscribe,
  );
  registry.update(candidatesOf(formElement));
  return unbind;
}
