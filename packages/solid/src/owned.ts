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
import { untrack } from 'solid-js';
import { access, onRemoval, type MaybeAccessor } from './lifetime.ts';

function useOwned<Options extends object, T extends { dispose(): void }>(
  create: (options: Options) => T,
  options: MaybeAccessor<Options>,
): T {
  // The copy reads any getters, as those of props, while they are untracked.
  const owned = create(withLatestCallbacks(() => untrack(() => ({ ...access(options) }))));
  onRemoval(() => owned.dispose());
  return owned;
}

/**
 * A form that lasts as long as the component. Given an accessor or getters, it calls the latest
 * callbacks, and reads the other options once. Read it with `useStore` and `useField`.
 *
 * @example
 * ```ts
 * const signup = useForm({ schema, onSubmit: (output, { signal }) => save(output, signal) });
 * ```
 */
export function useForm<Schema extends StandardSchemaV1>(
  options: MaybeAccessor<FormOptions<Schema>>,
): Form<StandardSchemaV1.InferInput<Schema>, StandardSchemaV1.InferOutput<Schema>> {
  return useOwned(createForm<Schema>, options);
}

/** A text field that lasts as long as the component, and calls the latest callbacks. */
export function useTextField(options: MaybeAccessor<TextFieldOptions> = {}): TextField {
  return useOwned<TextFieldOptions, TextField>(createTextField, options);
}

/** A refresh that lasts as long as the component, and calls the latest callbacks. */
export function useRefresh(options: MaybeAccessor<RefreshOptions>): Refresh {
  return useOwned(createRefresh, options);
}
