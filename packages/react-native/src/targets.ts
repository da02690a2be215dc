import type { Cleanup, Field } from '@keelform/core';

/** What can take the focus for a field: a `TextInput`, or any handle with `focus()`. */
export interface Focusable {
  focus(): void;
}

/** A field, and what shows it on a screen. */
export interface Target {
  readonly field: Field<unknown>;
  /** React Native takes a ref away and gives it back at each keystroke. */
  readonly handle: { readonly current: Focusable | undefined };
}

const targets = /* @__PURE__ */ new Set<Target>();
const listeners = /* @__PURE__ */ new Set<() => void>();
let revision = 0;

/** A store whose snapshot goes up when the mounted targets or their forms change. */
export const targetChanges = {
  getSnapshot: (): number => revision,
  subscribe: (listener: () => void): Cleanup => {
    listeners.add(listener);
    return () => void listeners.delete(listener);
  },
  announce(): void {
    revision++;
    for (const listener of [...listeners]) listener();
  },
};

export function addTarget(target: Target): Cleanup {
  targets.add(target);
  targetChanges.announce();
  return () => {
    targets.delete(target);
    targetChanges.announce();
  };
}

const FOLLOWING = 4;
const PRECEDING = 2;

/** Elements have had a position since React Native 0.82. Other handles keep their order of mounting. */
function inScreenOrder(a: Target, b: Target): number {
  const [first, second] = [a, b].map(({ handle }) => handle.current as Partial<Node> | undefined);
  if (!first?.compareDocumentPosition || !second?.compareDocumentPosition) return 0;
  const position = first.compareDocumentPosition(second as Node);
  if (position & FOLLOWING) return -1;
  return position & PRECEDING ? 1 : 0;
}

/** The mounted targets whose field passes `test`, from the top of the screen down. */
export const findTargets = (test: (field: Field<unknown>) => boolean): Target[] =>
  [...targets].filter(({ field }) => test(field)).sort(inScreenOrder);

export function focusFirst(among: readonly Target[]): boolean {
  const handle = among.find((target) => target.handle.current)?.handle.current;
  handle?.focus();
  return !!handle;
}

/** Focuses the `TextInput` or the focus target of a field. Returns whether there was one. */
export function focusField(field: Field<unknown>): boolean {
  return focusFirst(findTargets((other) => other === field));
}
