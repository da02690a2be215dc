import type { Cleanup } from '@keelform/core';
import {
  useEffect,
  useInsertionEffect,
  useLayoutEffect as useReactLayoutEffect,
  useMemo,
  useRef,
  useState,
  version,
  type DependencyList,
} from 'react';

/** React 18 passes no `ref` as a prop, and warns of a ref that returns its clean-up. */
export const isReact18 = (): boolean => version.startsWith('18.');

/** Before 19.2 there is no Activity, and removal while suspended skips insertion clean-ups. */
const predatesActivity = (): boolean => /^(18|19\.[01])\./.test(version);

/** React's own, less the warning that React 18 gives for it on a server. */
export const useLayoutEffect: typeof useEffect = (effect, dependencies) =>
  (typeof window === 'undefined' && isReact18() ? useEffect : useReactLayoutEffect)(
    effect,
    dependencies,
  );

/** A function, the same in every render, that gives the `value` of the last committed one. */
export function useLatest<T>(value: T): () => T {
  const [box] = useState(() => {
    const made = { value, read: (): T => made.value };
    return made;
  });
  useInsertionEffect(() => {
    box.value = value;
  });
  return box.read;
}

/**
 * Calls the first render's `onRemove` once, when the component has left the tree.
 *
 * Only an insertion effect stays through StrictMode, Suspense and Activity. Its clean-up may not
 * set state, and Fast Refresh runs it too, so it only takes a note.
 */
export function useRemoval(onRemove: () => void): void {
  const [life] = useState<{ inTree?: boolean; pending?: Cleanup }>({ pending: onRemove });
  const settle = (): void => {
    const { inTree, pending } = life;
    if (inTree) return;
    life.pending = undefined;
    pending?.();
  };
  const enter = (): Cleanup => {
    life.inTree = true;
    return () => {
      life.inTree = false;
      // A hidden component has no layout effect left to clean up.
      queueMicrotask(settle);
    };
  };
  useInsertionEffect(enter, []);
  // With no Activity, a passive effect too is cleaned up only on removal, or just before a replay.
  if (predatesActivity()) useEffect(enter, []);
  useLayoutEffect(() => settle, []);
}

/**
 * An effect that StrictMode, Suspense and Activity leave running. It starts when the component is
 * first shown, and is cleaned up when `dependencies` change or the component is removed.
 *
 * @example
 * ```tsx
 * useRetainedEffect(() => view.guard(() => confirm('Leave?')), [view]);
 * ```
 */
export function useRetainedEffect(
  // eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- there may be nothing to stop
  effect: () => Cleanup | void,
  dependencies: DependencyList,
): void {
  // A replayed effect has the same token. New dependencies, and Fast Refresh, make another.
  const token = useMemo(() => ({}), dependencies);
  const running = useRef<{ token: object; cleanup?: unknown }>(undefined);
  const stop = (): void => {
    const cleanup = running.current?.cleanup;
    running.current = undefined;
    if (typeof cleanup === 'function') (cleanup as Cleanup)();
  };
  useLayoutEffect(() => {
    if (running.current?.token === token) return;
    stop();
    running.current = { token, cleanup: effect() };
  }, [token]);
  useRemoval(stop);
}
