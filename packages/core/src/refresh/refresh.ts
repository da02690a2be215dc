import { createActor, type Actor, type EventFromLogic } from 'xstate';
import { Emitter } from '../store/emitter.ts';
import { endWith } from '../store/lifetime.ts';
import { observable } from '../store/observable.ts';
import { expectCallback, expectThat } from '../store/options.ts';
import { report } from '../store/report.ts';
import type { ObservableStore, StoreOptions } from '../store/store.ts';
import { safeInspect } from '../store/inspect.ts';
import type { View } from '../view/types.ts';
import { completion } from './completion.ts';
import { refreshMachine } from './refresh.machine.ts';

/** The options of {@link createRefresh}. */
export interface RefreshOptions extends StoreOptions {
  /**
   * Does the work. The refresh lasts until the promise that it returns settles, or the Observable
   * completes. A failure goes to the snapshot's `error`, and to `onError` if you gave one.
   */
  readonly onRefresh: (context: { readonly signal: AbortSignal }) => unknown;
  /**
   * How far to pull, in pixels, before letting go refreshes.
   * @default 64
   */
  readonly threshold?: number | undefined;
  /**
   * How hard it is to pull past the threshold: `distance` never exceeds it by more than
   * `threshold / resistance`. With 0 it follows the pointer, and with Infinity it stops dead.
   * @default 1
   */
  readonly resistance?: number | undefined;
  /** Hiding this view cancels a pull, and dismissing it disposes of the refresh. */
  readonly view?: View | undefined;
}

/** Where a refresh stands. Releasing an `armed` pull starts it. */
export type RefreshPhase = 'idle' | 'pulling' | 'armed' | 'refreshing';

/** The state of a {@link Refresh}. */
export interface RefreshSnapshot {
  /** `armed` means that letting go now refreshes. After a failure it is `idle`, with `error` set. */
  readonly phase: RefreshPhase;
  /** How far to move the indicator, in pixels, after resistance. The threshold while refreshing. */
  readonly distance: number;
  /** From 0 at rest to 1 at the threshold. */
  readonly progress: number;
  /** Why the last refresh failed. It is undefined again once the next one starts. */
  readonly error: unknown;
}

/** How a refresh ended. It is `cancelled` if it was disposed of first. */
export type RefreshResult =
  | { readonly status: 'refreshed' | 'cancelled' }
  | { readonly status: 'failed'; readonly error: unknown };

/** Pull to refresh, for any source of gestures. */
export interface Refresh extends ObservableStore<RefreshSnapshot> {
  /** Says how far the pointer is below where it started, in pixels. Ignored while refreshing. */
  readonly pull: (distance: number) => void;
  /** Lets go, which refreshes if the pull is armed. */
  readonly release: () => void;
  /** Drops the pull without refreshing. A refresh that has started goes on. */
  readonly cancel: () => void;
  /** Refreshes without a gesture, or joins the refresh that is running. Never rejects. */
  readonly trigger: () => Promise<RefreshResult>;
  /** Aborts the refresh that is running, and ends the store. */
  readonly dispose: () => void;
}

/**
 * Creates the state of a pull to refresh. `bindPullToRefresh` connects it to a scroller.
 *
 * @example
 * ```ts
 * const refresh = createRefresh({ onRefresh: ({ signal }) => fetch('/inbox', { signal }) });
 * await refresh.trigger();
 * ```
 */
export function createRefresh(options: RefreshOptions): Refresh {
  checkOptions(options);
  const { threshold = 64, resistance = 1, view, inspect, onError } = options;
  const emitter = new Emitter<RefreshSnapshot>(onError);
  let actor: Actor<typeof refreshMachine> | undefined;
  let snapshot: RefreshSnapshot = Object.freeze({
    phase: 'idle',
    distance: 0,
    progress: 0,
    error: undefined,
  });
  const callers: ((result: RefreshResult) => void)[] = [];

  async function run(aborted: AbortSignal): Promise<void> {
    // XState starts the work before it tells subscribers, and onRefresh may read the snapshot.
    publish();
    try {
      await completion(options.onRefresh({ signal: aborted }), aborted);
    } catch (error) {
      if (onError && !aborted.aborted) report(error, onError);
      throw error;
    }
  }

  function publish(): void {
    const { value, context } = start().getSnapshot();
    const { error, pulled } = context;
    const isPulled = value === 'pulling' || value === 'armed';
    const phase = isPulled || value === 'refreshing' ? value : 'idle';
    const unpulled = phase === 'refreshing' ? threshold : 0;
    const distance = isPulled ? resist(pulled, threshold, resistance) : unpulled;

    if (snapshot.phase === 'refreshing' && (value === 'idle' || value === 'failed')) {
      answer(value === 'failed' ? { status: 'failed', error } : { status: 'refreshed' });
    }
    if (phase === snapshot.phase && distance === snapshot.distance) return;
    const progress = Math.min(distance / threshold, 1);
    emitter.emit((snapshot = Object.freeze({ phase, distance, progress, error })));
  }

  function answer(result: RefreshResult): void {
    for (const resolve of callers.splice(0)) resolve(result);
  }

  /** Nothing runs, and nothing listens to the view, until the refresh is first used. */
  function start(): Actor<typeof refreshMachine> {
    if (actor) return actor;
    actor = createActor(refreshMachine, {
      input: { threshold, run },
      inspect: safeInspect(inspect, onError),
    });
    actor.subscribe(publish);
    actor.start();
    const cleanups = [view?.onDisappear(cancel), endWith(options, dispose)];
    actor.subscribe({
      complete() {
        for (const cleanup of cleanups) cleanup?.();
        answer({ status: 'cancelled' });
        emitter.end();
      },
    });
    return actor;
  }

  function send(event: EventFromLogic<typeof refreshMachine>): void {
    if (start().getSnapshot().status === 'active') start().send(event);
  }

  function cancel(): void {
    send({ type: 'cancel' });
  }

  function dispose(): void {
    send({ type: 'dispose' });
  }

  return observable<Refresh>({
    getSnapshot: () => snapshot,
    subscribe(listener, onEnd) {
      start();
      return emitter.subscribe(listener, onEnd);
    },
    pull(distance) {
      expectThat(Number.isFinite(distance), 'distance', 'a finite number of pixels', distance);
      send({ type: 'pull', distance });
    },
    release: () => send({ type: 'release' }),
    cancel,
    trigger: () =>
      new Promise((resolve) => {
        callers.push(resolve);
        send({ type: 'trigger' });
        if (emitter.ended) answer({ status: 'cancelled' });
      }),
    dispose,
  });
}

/** Follows the pointer up to the threshold, then gives less and less. */
function resist(pulled: number, threshold: number, resistance: number): number {
  const excess = pulled - threshold;
  return excess > 0 ? threshold + excess / (1 + resistance * (excess / threshold)) : pulled;
}

function checkOptions(options: Partial<RefreshOptions> | undefined): void {
  const { onRefresh, threshold = 1, resistance = 0, view, onError } = options ?? {};
  expectThat(typeof onRefresh === 'function', 'onRefresh', 'a function', onRefresh);
  expectThat(
    Number.isFinite(threshold) && threshold > 0,
    'threshold',
    'a number above 0',
    threshold,
  );
  expectThat(
    typeof resistance === 'number' && resistance >= 0,
    'resistance',
    'a number of 0 or more',
    resistance,
  );
  expectThat(
    !view || typeof view.onDisappear === 'function',
    'view',
    'what createView returned',
    view,
  );
  expectCallback(onError, 'onError');
}
