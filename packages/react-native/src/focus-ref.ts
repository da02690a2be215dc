import type { Field } from '@keelform/core';
import { useStore } from '@keelform/react/universal';
import { useLayoutEffect, useMemo, type RefCallback } from 'react';
import { traitsOf } from './input-traits.ts';
import { addTarget, targetChanges, type Focusable, type Target } from './targets.ts';

/** A target that is listed while its component is shown, and the ref that gives it its handle. */
export function useTarget(field: Field<unknown>): { target: Target; ref: RefCallback<object> } {
  const place = useStore(field, ({ disabled, readOnly }) =>
    [field.path, disabled, readOnly].join(),
  );
  const made = useMemo(() => {
    const handle: { current: Focusable | undefined } = { current: undefined };
    const ref = (given: Partial<Focusable> | null): void => {
      handle.current = typeof given?.focus === 'function' ? (given as Focusable) : undefined;
    };
    return { target: { field, handle }, ref };
  }, [field]);

  useLayoutEffect(() => addTarget(made.target), [made]);
  // A field that moves or locks changes which input is the last.
  useLayoutEffect(() => targetChanges.announce(), [place]);
  useLayoutEffect(() => {
    if (!field.secret && traitsOf(made.target.handle.current)?.secret) field.markSecret();
  });
  return made;
}

/**
 * A ref that marks what takes the focus when a submit finds the field wrong: anything with `focus()`.
 *
 * @example
 * ```tsx
 * <Picker ref={useFocusRef(form.field('plan'))} … />
 * ```
 */
export function useFocusRef<T>(field: Field<T>): RefCallback<object> {
  return useTarget(field).ref;
}
