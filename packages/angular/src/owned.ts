import { DestroyRef, inject } from '@angular/core';
import {
  createForm,
  createRefresh,
  createTextField,
  withLatestCallbacks,
  type Form,
  type FormOptions,
  type Refresh,
  type RefreshOptions,
  type TextField,
  type TextFieldOptions,
} from '@keelform/core';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { peek, type MaybeGetter } from './source.ts';

function injectOwned<Options extends object, T extends { dispose(): void }>(
  create: (options: Options) => T,
  options: MaybeGetter<Options>,
): T {
  const owner = inject(DestroyRef);
  const owned = create(withLatestCallbacks(() => peek(options)));
  owner.onDestroy(() => owned.dispose());
  return owned;
}

/**
 * A form that lasts as long as the component or service. The options are read at once, before any
 * input is set, and a getter is read again for each callback. It does not subscribe: read it with
 * `injectStore` and `injectField`.
 *
 * @example
 * ```ts
 * readonly form = injectForm({ schema, onSubmit: (output) => save(this.id(), output) });
 * ```
 */
export function injectForm<Schema extends StandardSchemaV1>(
  options: MaybeGetter<FormOptions<Schema>>,
): Form<StandardSchemaV1.InferInput<Schema>, StandardSchemaV1.InferOutput<Schema>> {
  return injectOwned(createForm<Schema>, options);
}

/** A text field that lasts as long as the component or service, and calls the latest callbacks. */
export function injectTextField(options: MaybeGetter<TextFieldOptions> = {}): TextField {
  return injectOwned(createTextField, options);
}

/** A refresh that lasts as long as the component or service, and calls the latest callbacks. */
export function injectRefresh(options: MaybeGetter<RefreshOptions>): Refresh {
  return injectOwned(createRefresh, options);
}
