import {
  createForm,
  createRefresh,
  createTextField,
  withLatestCallbacks,
  type Form,
  type FormOptions,
  type OwnedOptions,
  type Refresh,
  type RefreshOptions,
  type TextField,
  type TextFieldOptions,
} from '@keelform/core';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { useState } from 'react';
import { useLatest, useRemoval, useRetainedEffect } from './lifetime.ts';

function useOwned<Options extends OwnedOptions, T extends { dispose(): void }>(
  create: (options: Options) => T,
  options: Options,
): T {
  const read = useLatest(options);
  const { view, signal } = Object(options) as OwnedOptions;
  // A view or signal would hold on to the object of a render that React throws away, so they are
  // tied on commit. The rest of the view is there for what listens later, such as a draft.
  const [owned] = useState(() =>
    create({
      ...withLatestCallbacks(read),
      view: view && (Object.create(view, { onDismiss: { value: () => undefined } }) as typeof view),
      signal: undefined,
    }),
  );
  const dispose = (): void => owned.dispose();
  useRetainedEffect(() => {
    if (signal?.aborted) dispose();
    signal?.addEventListener('abort', dispose);
    const release = view?.onDismiss(dispose);
    return () => {
      signal?.removeEventListener('abort', dispose);
      release?.();
    };
  }, [view, signal]);
  useRemoval(dispose);
  return owned;
}

/**
 * A form that lasts as long as the component, and calls the callbacks of its latest render. The
 * other options are read once. It does not subscribe: read it with `useStore` and `useField`.
 *
 * @example
 * ```tsx
 * const form = useForm({ schema, onSubmit: (output, { signal }) => save(id, output, signal) });
 * ```
 */
export function useForm<Schema extends StandardSchemaV1>(
  options: FormOptions<Schema>,
): Form<StandardSchemaV1.InferInput<Schema>, StandardSchemaV1.InferOutput<Schema>> {
  return useOwned(createForm<Schema>, options);
}

/** A text field that lasts as long as the component, and calls the callbacks of its latest render. */
export function useTextField(options: TextFieldOptions = {}): TextField {
  return useOwned(createTextField, options);
}

/** A refresh that lasts as long as the component, and calls the callbacks of its latest render. */
export function useRefresh(options: RefreshOptions): Refresh {
  return useOwned(createRefresh, options);
}
