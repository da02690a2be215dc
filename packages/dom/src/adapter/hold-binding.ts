import type { Cleanup } from '@keelform/core';
import { keepBound, type KeptBinding } from './keep-bound.ts';

/**
 * {@link keepBound} for a framework that replaces a ref whenever anything near it changes. The
 * element holds its binding of that `kind`, so that an undo history, a composition or a pull lasts.
 * The binding ends a microtask after the clean-up, unless another call has taken it over.
 */
export function holdBinding<Target extends object, Model, Options extends object>(
  element: Target,
  kind: string,
  bind: (element: Target, model: Model, options: Options) => Cleanup,
  model: Model,
  options: Options,
): Cleanup {
  type Held = KeptBinding<Model, Options> & { holds: Set<Cleanup> };
  const holder = element as Partial<Record<symbol, Held>>;
  const key = Symbol.for(`keelform.binding.${kind}`);
  const { update, release, holds } = (holder[key] ??= {
    ...keepBound(element, bind),
    holds: new Set(),
  });
  const letGo = (): void => {
    holds.delete(letGo);
    queueMicrotask(() => holds.size || release());
  };
  update(model, options);
  holds.add(letGo);
  return letGo;
}
