import {
  Directive,
  effect,
  ElementRef,
  inject,
  input,
  PLATFORM_ID,
  type AfterViewChecked,
} from '@angular/core';
import type { Field } from '@keelform/core';
import {
  bindControl,
  controlAttributes,
  type ControlElement,
  type ControlOptions,
} from '@keelform/dom';
import { bindHost } from './binding.ts';
import { injectStore } from './store.ts';

function flag(element: Element, name: string, on: boolean | undefined): void {
  if (on) element.setAttribute(name, '');
  else element.removeAttribute(name);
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
  const { value = '', checked } = controlAttributes(field, {
    choice: checkable && !isFlag ? (element.getAttribute('value') ?? 'on') : undefined,
    inputType: options.inputType ?? type,
  });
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
 * Binds a native control to a field, and names it after the field's path. Typing refreshes no
 * template: add `injectField` where you show the field's state.
 *
 * @example
 * ```html
 * <input type="email" [kfControl]="form.field('email')" />
 * ```
 */
@Directive({ selector: 'input[kfControl], textarea[kfControl], select[kfControl]' })
export class KfControl<T> implements AfterViewChecked {
  /** The field to bind. */
  readonly field = input.required<Field<T>>({ alias: 'kfControl' });
  /** The options of `bindControl`, and the `choice` that a radio button or checkbox stands for. */
  readonly options = input<ControlOptions<T> | undefined>(undefined, { alias: 'kfControlOptions' });

  readonly #element = inject<ElementRef<ControlElement>>(ElementRef).nativeElement;
  readonly #onServer = inject(PLATFORM_ID) === 'server';

  constructor() {
    const element = this.#element;
    // Host bindings would take away a `name` or `value` that the template has given.
    const path = injectStore(this.field, () => this.field().path);
    let unnamed: string | null | undefined;
    effect(() => {
      if (unnamed === undefined) unnamed = element.getAttribute('name');
      const name = path() ?? unnamed;
      if (name === null) element.removeAttribute('name');
      else element.setAttribute('name', name);
      const choice = this.options()?.choice;
      if (choice !== undefined) element.setAttribute('value', String(choice));
    });
    if (this.#onServer) {
      const snapshot = injectStore(this.field);
      effect(() => {
        snapshot();
        this.ngAfterViewChecked();
      });
    }
    // A phase before its form, which would otherwise bind it by name first.
    bindHost(bindControl<T>, this.field, this.options, 'write');
  }

  /** Angular calls this. A select's options may be rendered after the select. */
  ngAfterViewChecked(): void {
    if (this.#onServer) renderValue(this.#element, this.field(), this.options());
  }
}
