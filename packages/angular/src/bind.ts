import { Directive, inject, input } from '@angular/core';
import type { AnyForm, Field, Refresh } from '@keelform/core';
import {
  bindFocusTarget,
  bindForm,
  bindPullToRefresh,
  type BindFormOptions,
  type BindPullToRefreshOptions,
  type FocusTargetOptions,
} from '@keelform/dom';
import { bindHost } from './binding.ts';
import { provideForm } from './form-context.ts';

/**
 * Binds a `form` element and the named controls in it, and provides the form to the components
 * inside.
 *
 * @example
 * ```html
 * <form [kfForm]="form">…</form>
 * ```
 */
@Directive({ selector: 'form[kfForm]', providers: [provideForm(() => inject(KfForm).form)] })
export class KfForm {
  /** The form to bind. */
  readonly form = input.required<AnyForm>({ alias: 'kfForm' });
  /** The options of `bindForm`. */
  readonly options = input<BindFormOptions | undefined>(undefined, { alias: 'kfFormOptions' });

  constructor() {
    bindHost(bindForm, this.form, this.options);
  }
}

/**
 * Marks an element, or a component, as what the user sees for a field. The control that it is or
 * wraps gets the focus on an error, and the ARIA state.
 *
 * @example
 * ```html
 * <app-rating [kfFocus]="form.field('stars')" [value]="stars.value()" />
 * ```
 */
@Directive({ selector: '[kfFocus]' })
export class KfFocus<T> {
  /** The field that the element shows. */
  readonly field = input.required<Field<T>>({ alias: 'kfFocus' });
  /** The options of `bindFocusTarget`. */
  readonly options = input<FocusTargetOptions | undefined>(undefined, { alias: 'kfFocusOptions' });

  constructor() {
    bindHost(bindFocusTarget, this.field, this.options);
  }
}

/**
 * Lets the element which scrolls be pulled to refresh.
 *
 * @example
 * ```html
 * <div [kfRefresh]="refresh" [kfRefreshOptions]="{ spinner: true }">…</div>
 * ```
 */
@Directive({ selector: '[kfRefresh]' })
export class KfRefresh {
  /** The refresh that a pull drives. */
  readonly refresh = input.required<Refresh>({ alias: 'kfRefresh' });
  /** The options of `bindPullToRefresh`. */
  readonly options = input<BindPullToRefreshOptions | undefined>(undefined, {
    alias: 'kfRefreshOptions',
  });

  constructor() {
    bindHost(bindPullToRefresh, this.refresh, this.options);
  }
}
