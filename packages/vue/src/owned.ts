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
import { markRaw, onScopeDispose, type MaybeRefOrGetter } from 'vue';
import { untrack, unwrap } from './lifetime.ts';

function useOwned<Options extends object, T extends { dispose(): void }>(
  create: (options: Options) => T,
  options: MaybeRefOrGetter<Options>,
): T {
  const owned = create(withLatestCallbacks(() => untrack(() => unwrap(options))));
  onScopeDispose(() => owned.dispose());
  return markRaw(owned);
}

/**
 * A form that lasts as long as the component or effect scope. Given a getter or a ref, it calls the
 * latest callbacks, and reads the other options once. Read it with `useStore` and `useField`.
 *
 * @example
 * ```ts
 * const form = useForm({ schema, onSubmit: (output, { signal }) => save(props.id, output, signal) });
 * ```
 */
export function useForm<Schema extends StandardSchemaV1>(
  options: MaybeRefOrGetter<FormOptions<Schema>>,
): Form<StandardSchemaV1.InferInput<Schema>, StandardSchemaV1.InferOutput<Schema>> {
  return useOwned(createForm<Schema>, options);
}

/** A text field that lasts as long as the component or effect scope, with the latest callbacks. */
export function useTextField(options: MaybeRefOrGetter<TextFieldOptions> = {}): TextField {
  return useOwned<TextFieldOptions, TextField>(createTextField, options);
}

/** A refresh that lasts as long as the component or effect scope, with the latest callbacks. */
export function useRefresh(options: MaybeRefOrGetter<RefreshOptions>): Refresh {
  return useOwned(createRefresh, options);
}
