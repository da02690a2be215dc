import { withLatestCallbacks, type Cleanup } from '@keelform/core';

/** An element's binding, for a framework that hands over the model and options on each render. */
export interface KeptBinding<Model, Options> {
  /** Binds the element, unless it is bound to `model` with options that differ only in callbacks. */
  readonly update: (model: Model, options: Options) => void;
  /** Unbinds the element. */
  readonly release: Cleanup;
}

const isPlain = (value: unknown): value is Record<string, unknown> =>
  !!value && Object.getPrototypeOf(value) === Object.prototype;

function alike(a: unknown, b: unknown): boolean {
  if (typeof a === 'function') return typeof b === 'function';
  if (!isPlain(a) || !isPlain(b)) return Object.is(a, b);
  return Object.keys({ ...a, ...b }).every((key) => alike(a[key], b[key]));
}

/**
 * Keeps `element` bound by `bind`, with the latest callbacks, for an adapter. Binding anew would
 * drop a pull or the undo history, so it happens only when it must, and does not repeat `autoFocus`.
 */
export function keepBound<Target, Model, Options extends object>(
  element: Target,
  bind: (element: Target, model: Model, options: Options) => Cleanup,
): KeptBinding<Model, Options> {
  let bound: { model: Model; options: Options; unbind?: Cleanup } | undefined;
  let again = false;

  const release = (): void => {
    bound?.unbind?.();
    bound = undefined;
  };
  return {
    release,
    update(model, given) {
      // The caller may change its object in place.
      const options = { ...given };
      if (bound && bound.model === model && alike(bound.options, options)) {
        bound.options = options;
        return;
      }
      release();
      const next: typeof bound = { model, options };
      const latest = withLatestCallbacks(() => next.options);
      next.unbind = bind(element, model, again ? { ...latest, autoFocus: false } : latest);
      bound = next;
      again = true;
    },
  };
}
