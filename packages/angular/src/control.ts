import {
  Directive,
  ElementRef,
  inject,
  input,
  isDevMode,
  type AfterViewChecked,
} from '@angular/core';
import type { Field } from '@keelform/core';
import type { ControlOptions } from '@keelform/dom';
import { BRIDGED, hostControl } from './host-control.ts';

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

  readonly #bridged = inject(BRIDGED, { optional: true, self: true });
  readonly #afterCheck = hostControl(this.field, this.options, () => !this.#bridged);

  constructor() {
    const element = inject<ElementRef<Element>>(ElementRef).nativeElement;
    if (isDevMode() && !this.#bridged && element.hasAttribute('matInput')) {
      console.warn(
        "KfControl cannot give a matInput its error state. Import KfBridge from 'keelform/angular/forms' in its place.",
      );
    }
  }

  /** Angular calls this. A select's options may be rendered after the select. */
  ngAfterViewChecked(): void {
    this.#afterCheck();
  }
}
