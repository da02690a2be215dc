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
import { onRemove } from './lifetime.svelte.ts';
import { peek, type MaybeGetter } from './read.ts';

function own<Options extends object, T extends { dispose(): void }>(
  create: (options: Options) => T,
  options: MaybeGetter<Options>,
): T {
  const owned = create(withLatestCallbacks(() => peek(options)));
  onRemove(() => owned.dispose());
  return owned;
}

/**
 * A form that lasts as long as the component. Given a getter, it calls the latest callbacks, and
 * reads the other options once. It is not reactive: read it with `useStore` and `useField`.
 *
 * @example
 * ```ts
 * const signup = useForm({ schema, onSubmit: (output, { signal }) => save(id, output, signal) });
 * ```
 */
export function useForm<Schema extends StandardSchemaV1>(
  options: MaybeGetter<FormOptions<Schema>>,
): Form<StandardSchemaV1.InferInput<Schema>, StandardSchemaV1.InferOutput<Schema>> {
  return own(createForm<Schema>, options);
}

/** A text field that lasts as long as the component. Given a getter, it calls the latest callbacks. */
export function useTextField(options: MaybeGetter<TextFieldOptions> = {}): TextField {
  return own(createTextField, options);
}

/** A refresh that lasts as long as the component. Given a getter, it calls the latest callbacks. */
export function useRefresh(options: MaybeGetter<RefreshOptions>): Refresh {
  return own(createRefresh, options);
}
