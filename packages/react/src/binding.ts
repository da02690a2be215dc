import { withLatestCallbacks, type Cleanup } from '@keelform/core';
import { keepBound, type KeptBinding } from '@keelform/dom';
import { useCallback, useState, type RefCallback } from 'react';
import { isReact18, useLatest, useLayoutEffect, useRemoval } from './lifetime.ts';

/** Suspense and Activity hide what they hold with this very style. */
function isHiddenByReact(target: object): boolean {
  if (!(target as Partial<Node>).isConnected) return false;
  for (let node = target as HTMLElement | null; node; node = node.parentElement) {
    if (node.style.display === 'none' && node.style.getPropertyPriority('display')) return true;
  }
  return false;
}

const afterCommit: (() => void)[] = [];

/** React takes refs away from the outside in, and a form must be bound after its controls. */
function queueInsideOut(task: () => void): void {
  if (afterCommit.push(task) > 1) return;
  queueMicrotask(() => {
    for (const next of afterCommit.splice(0).reverse()) next();
  });
}

/** The elements that one ref has been given to, and their bindings. */
class BoundElements<Target extends object, Model, Options extends object> {
  /** React sets a ref again each time that it reveals the element, which must not take the focus again. */
  private readonly known = new WeakMap<Target, KeptBinding<Model, Options>>();
  private readonly shown = new Set<Target>();
  /** A hidden form stays bound, since a button outside the boundary can still submit it. */
  private readonly hidden = new Set<Target>();
  private removed = false;
  /** What `read` gave when all that is shown was last updated. */
  private applied: unknown;

  constructor(
    private readonly bind: (element: Target, model: Model, options: Options) => Cleanup,
    private readonly read: () => { model: Model; options: Options },
  ) {}

  attach(element: Target): void {
    this.hidden.delete(element);
    // React has no ref left to take from an element that it removes while hidden.
    for (const other of this.hidden) if (!isHiddenByReact(other)) this.release(other);
    this.update(element);
    if (!this.shown.size) this.applied = this.read();
    this.shown.add(element);
  }

  detach(element: Target): void {
    this.release(element);
    // React hides the element only after it has taken the ref.
    queueInsideOut(() => {
      if (this.removed || this.shown.has(element) || !isHiddenByReact(element)) return;
      this.update(element);
      this.hidden.add(element);
    });
  }

  /** For a ref that is called with null, which does not say which element has gone. */
  detachUnnamed(): void {
    const [only] = this.shown;
    if (only && this.shown.size === 1) this.detach(only);
    else {
      queueMicrotask(() => {
        for (const one of this.shown) if (!(one as Partial<Node>).isConnected) this.release(one);
      });
    }
  }

  updateShown(): void {
    if (this.applied === this.read()) return;
    this.applied = this.read();
    for (const element of this.shown) this.update(element);
  }

  dispose(): void {
    this.removed = true;
    for (const element of [...this.shown, ...this.hidden]) this.release(element);
  }

  private update(element: Target): void {
    const kept = this.known.get(element) ?? keepBound(element, this.bind);
    this.known.set(element, kept);
    // Effects come after the DOM has changed, and a blur during that needs the new callbacks too.
    kept.update(
      this.read().model,
      withLatestCallbacks(() => this.read().options),
    );
  }

  private release(element: Target): void {
    this.shown.delete(element);
    this.hidden.delete(element);
    this.known.get(element)?.release();
  }
}

/** A ref that keeps each of its elements bound. */
export function useBinding<Target extends object, Model, Options extends object>(
  bind: (element: Target, model: Model, options: Options) => Cleanup,
  model: Model,
  options: Options,
): RefCallback<Target> {
  const read = useLatest({ model, options });
  const [elements] = useState(() => new BoundElements(bind, read));
  useLayoutEffect(() => elements.updateShown());
  useRemoval(() => elements.dispose());
  return useCallback(
    (element) => {
      if (element) elements.attach(element);
      else elements.detachUnnamed();
      return element && !isReact18() ? () => elements.detach(element) : undefined;
    },
    [model],
  );
}
