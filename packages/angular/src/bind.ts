import { Directive, inject, input } from '@angular/core';
import type { AnyForm, Refresh } from '@keelform/core';
import {
  bindForm,
  bindPullToRefresh,
  type BindFormOptions,
  type BindPullToRefreshOptions,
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
