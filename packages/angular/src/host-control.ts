import {
  effect,
  ElementRef,
  inject,
  InjectionToken,
  PLATFORM_ID,
  type Signal,
} from '@angular/core';
import type { Field } from '@keelform/core';
import {
  bindControl,
  controlAttributes,
  type ControlAttributes,
  type ControlElement,
  type ControlOptions,
} from '@keelform/dom';
import { bindHost } from './binding.ts';
import { injectStore } from './store.ts';

/** Is on an element that `KfBridge` binds, which `KfControl` then leaves alone. */
export const BRIDGED = /* @__PURE__ */ new InjectionToken<true>('Keelform bridge');

function flag(element: Element, name: string, on: boolean | undefined): void {
  if (on) element.setAttribute(name, '');
  else element.removeAttribute(name);
}

/** Sets the attributes of the field's state. Those that the template gave stay the template's. */
function renderState(element: Element, state: ControlAttributes): void {
  const rendered = element.getAttribute('data-keelform-state')?.split(' ') ?? [];
  for (const name of rendered) element.removeAttribute(name);
  const added =
    state['data-keelform-state']?.split(' ').filter((name) => !element.hasAttribute(name)) ?? [];
  for (const name of added) element.setAttribute(name, name.startsWith('aria-') ? 'true' : '');
  if (added.length) element.setAttribute('data-keelform-state', added.join(' '));
  else element.removeAttribute('data-keelform-state');
  if (state['aria-invalid']) element.setAttribute('aria-invalid', 'true');
}

/** Puts the field's value in a server's markup. In a browser the binding shows it. */
function renderValue<T>(
  element: ControlElement,
  field: Field<T>,
  options: ControlOptions<T> = {},
): void {
  const { type, localName } = element;
  const isFlag = type === 'checkbox' && typeof field.getSnapshot().value === 'boolean';
  const checkable = /radio|checkbox/.test(type);
  const {
    value = '',
    checked,
    ...state
  } = controlAttributes(field, {
    choice: checkable && !isFlag ? (element.getAttribute('value') ?? 'on') : undefined,
    inputType: options.inputType ?? type,
  });
  renderState(element, state);
  if (checkable) flag(element, 'checked', checked);
  else if (localName === 'select') {
    const chosen = [checked?.toString() ?? value].flat();
    for (const option of Array.from(element.querySelectorAll('option'))) {
      flag(option, 'selected', chosen.includes(option.value));
    }
  } else if (localName === 'textarea') {
    // The parser drops a line break that comes first.
    element.textContent = String(value).replace(/^\n/, '\n\n');
  } else if (type !== 'password') element.setAttribute('value', String(value));
}

/**
 * Names and binds the host, a native control, if `when` says so once the inputs are set. Gives what
 * to call after each check of the view.
 */
export function hostControl<T>(
  field: Signal<Field<T>>,
  options: () => ControlOptions<T> | undefined,
  when: () => boolean,
): () => void {
  const element = inject<ElementRef<ControlElement>>(ElementRef).nativeElement;
  // Host bindings would take away a `name` or `value` that the template has given.
  const path = injectStore(field, () => field().path);
  let unnamed: string | null | undefined;
  function rename(): void {
    if (!when()) return;
    if (unnamed === undefined) unnamed = element.getAttribute('name');
    const name = path() ?? unnamed;
    if (name === null) element.removeAttribute('name');
    else element.setAttribute('name', name);
    const choice = options()?.choice;
    if (choice !== undefined) element.setAttribute('value', String(choice));
  }
  effect(rename);
  // A phase before its form, which would otherwise bind it by name first.
  bindHost(bindControl<T>, field, options, { phase: 'write', when });

  const onServer = inject(PLATFORM_ID) === 'server';
  const render = (): void => {
    if (onServer && when()) renderValue(element, field(), options());
  };
  if (onServer) {
    const snapshot = injectStore(field);
    effect(() => {
      snapshot();
      render();
    });
  }

  let checked = false;
  return () => {
    // The first host bindings of another directive, as those of `matInput`, may remove the name.
    if (!checked) rename();
    checked = true;
    render();
  };
}
