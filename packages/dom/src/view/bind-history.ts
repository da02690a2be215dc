import type { Cleanup, Stack, StackEntry } from '@keelform/core';
import { report } from '../report.ts';
import { afterFrame, nextTask } from './timing.ts';
import { lacksMark, readMark, withoutView, type Mark, type TrailEntry } from './trail.ts';

/** The options of {@link bindHistory}. */
export interface BindHistoryOptions<T> {
  /**
   * The address of a screen.
   * @default the address stays as it is
   */
  readonly url?: ((screen: T) => string | URL | undefined) | undefined;
  /**
   * Whether Forward may bring a popped screen back, with a new view.
   * @default true for a pushed screen, false for a modal
   */
  readonly canRestore?: ((screen: T, details: { readonly modal: boolean }) => boolean) | undefined;
  /**
   * The window whose history is used.
   * @default window
   */
  readonly window?: Window | undefined;
}

/** Not `randomUUID`, which a page served over plain HTTP does not have. */
const newTrailId = (): string => Math.random().toString(36).slice(2);

/**
 * Keeps the browser's history in step with `stack`. Each screen above the root has an entry, Back
 * pops, and a Back that a guard refuses is undone. The stack is the truth: use it in place of a
 * router, not beside one. The clean-up leaves the history as it is.
 */
export function bindHistory<T>(stack: Stack<T>, options: BindHistoryOptions<T> = {}): Cleanup {
  if (typeof (stack as Partial<Stack<T>> | null | undefined)?.popTo !== 'function') {
    throw new TypeError('bindHistory needs a stack from createStack.');
  }
  for (const name of ['url', 'canRestore'] as const) {
    if (options[name] === undefined || typeof options[name] === 'function') continue;
    throw new TypeError(`${name} must be a function that takes a screen.`);
  }
  const { url, canRestore = (_, { modal }) => !modal, window: host = window } = options;
  const { history, location } = host;
  const { navigation } = host as {
    navigation?: EventTarget & { currentEntry: { key: string } | null };
  };
  const bound = new AbortController();

  // After a reload, or a second binding, the entries that are there stand for the stack as it is.
  const found = readMark(history.state);
  let trail = found?.trail ?? newTrailId();
  let trailEntries = (found?.depths ?? [0]).map((depth) => entryFor(depth));
  let position = trailEntries.length - 1;
  /** Where a `history.go` of ours is heading. Nothing can be written until it lands. */
  let destination: number | undefined;
  /** How many of the user's moves are being carried out on the stack. */
  let following = 0;
  let lastNavigation: string | undefined;

  /** The stack by depth. Depth 0 is the page itself if the stack has no root. */
  function levels(): readonly (StackEntry<T> | undefined)[] {
    const { entries } = stack.getSnapshot();
    return entries[0]?.modal === false ? entries : [undefined, ...entries];
  }

  function entryFor(depth: number): TrailEntry<T> {
    return { depth, saved: withoutView(levels()[depth]), hasUrl: false };
  }

  function isLive(entry: TrailEntry<T> | undefined): boolean {
    const live = levels();
    return !!entry && entry.depth < live.length && entry.saved?.key === live[entry.depth]?.key;
  }

  function write(method: 'pushState' | 'replaceState', entry: TrailEntry<T>): void {
    const before = trailEntries.slice(0, method === 'pushState' ? position + 1 : position);
    const keelform = { trail, depths: [...before, entry].map(({ depth }) => depth) };
    const state = { ...(method === 'replaceState' && (history.state as object)), keelform };
    try {
      history[method](
        state,
        '',
        entry.saved && !entry.hasUrl ? url?.(entry.saved.screen) : undefined,
      );
    } catch (error) {
      // A bad address must not cost the screen its entry.
      report(error);
      history[method](state, '');
    }
    if (method === 'pushState') trailEntries = before;
    position = before.length;
    trailEntries[position] = { ...entry, hasUrl: true, key: navigation?.currentEntry?.key };
  }

  /** Starts a new trail at the current entry, when those before it are out of reach. */
  function restart(hasUrl: boolean): void {
    trail = newTrailId();
    trailEntries = [];
    position = 0;
    write('replaceState', { ...entryFor(0), hasUrl });
  }

  function go(index: number): void {
    destination = index;
    history.go(index - position);
  }

  function sync(): void {
    if (bound.signal.aborted || destination !== undefined || following > 0) return;
    const top = levels().length - 1;
    const firstStale = trailEntries.findIndex(
      (entry, index) => index <= position && !isLive(entry),
    );
    if (firstStale >= 0) {
      // An entry whose depth is still in use is rewritten. Otherwise it is left behind.
      const { depth } = trailEntries[firstStale] as TrailEntry<T>;
      const target = depth <= top ? firstStale : firstStale - 1;
      if (target === position) write('replaceState', entryFor(depth));
      // Browsers keep 50 to 100 entries, and ignore a jump past the oldest.
      else if (trailEntries.length - target > history.length) restart(false);
      else {
        go(target);
        return;
      }
    }

    const here = trailEntries[position] as TrailEntry<T>;
    if (!here.hasUrl || lacksMark(history.state)) write('replaceState', here);
    if (here.depth === top) return;
    let ahead = position;
    while (isLive(trailEntries[ahead + 1])) ahead++;
    if (ahead > position) go(ahead);
    else
      for (let depth = here.depth + 1; depth <= top; depth++) write('pushState', entryFor(depth));
  }

  /** Back has already happened. If the guards need time, it is undone until they have answered. */
  async function popTo(depth: number): Promise<void> {
    const view = levels()[depth]?.view;
    const landedAt = position;
    following++;
    // A prompt's `close` event comes with the next frame. Until then its question is still open,
    // and this Back would be given the answer to the last one.
    if (levels().some((entry, at) => at > depth && entry?.view.guarded)) await afterFrame(host);
    if (position === landedAt && !bound.signal.aborted) {
      await Promise.race([view ? stack.popTo(view) : stack.popToRoot(), nextTask()]);
    }
    following--;
    sync();
  }

  function restore(): void {
    following++;
    try {
      for (const { depth, saved } of trailEntries.slice(0, position + 1)) {
        if (depth < levels().length) continue;
        if (!saved || !canRestore(saved.screen, { modal: saved.modal })) return;
        if (saved.modal) stack.present(saved.screen, saved);
        else stack.push(saved.screen);
        const restored = withoutView(levels()[depth]);
        // A screen's setup may have redirected, and then the entry is rewritten.
        if (!restored || !Object.is(restored.screen, saved.screen)) return;
        for (const entry of trailEntries)
          if (entry.saved?.key === saved.key) entry.saved = restored;
      }
    } finally {
      following--;
      sync();
    }
  }

  /** An entry that is not ours: a link to a fragment, or one from before the binding. */
  function adoptForeignEntry(): void {
    const here = { ...(trailEntries[position] as TrailEntry<T>), hasUrl: true };
    // Without the Navigation API, a fragment in the address is the only sign.
    const kind = lastNavigation ?? (location.href.includes('#') ? 'push' : 'traverse');
    if (kind === 'traverse') {
      restart(true);
      void popTo(0);
      return;
    }
    if (kind === 'push') trailEntries.length = ++position;
    write('replaceState', here);
    sync();
  }

  function positionOf(mark: Mark): number | undefined {
    return mark.trail === trail ? mark.depths.length - 1 : undefined;
  }

  /** The page's own `replaceState` may have wiped the mark of an entry that is ours. */
  function positionWithoutMark(expected: number | undefined): number | undefined {
    if (navigation?.currentEntry) {
      const index = trailEntries.findIndex(({ key }) => key === navigation.currentEntry?.key);
      return index < 0 ? undefined : index;
    }
    if (location.href.includes('#')) return undefined;
    // From above the root, one step back cannot leave the trail, so this is a step forward.
    return expected ?? (position > 0 && trailEntries[position + 1] ? position + 1 : undefined);
  }

  function onPopState(): void {
    const mark = readMark(history.state);
    const [from, expected] = [position, destination];
    destination = undefined;
    const arrival = mark ? positionOf(mark) : positionWithoutMark(expected);
    if (arrival === undefined) {
      adoptForeignEntry();
      return;
    }
    position = arrival;
    mark?.depths.forEach((depth, index) => {
      trailEntries[index] ??= { depth, saved: undefined, hasUrl: false };
    });
    if (position === expected) sync();
    else if (position < from) void popTo((trailEntries[position] as TrailEntry<T>).depth);
    else restore();
  }

  function onEntryChange(event: Event): void {
    lastNavigation = (event as { navigationType?: string }).navigationType;
    // A reload needs the mark back, but not from inside the page's own call.
    if (lastNavigation === 'replace' && lacksMark(history.state)) queueMicrotask(sync);
  }

  host.addEventListener('popstate', onPopState, bound);
  navigation?.addEventListener('currententrychange', onEntryChange, bound);
  let previous = stack.getSnapshot().entries;
  const subscription = stack.subscribe(
    ({ phase, entries }) => {
      // Screens that go with the page keep their entries, for a reload or a return.
      const unloading = previous.some(({ view }) => view.getSnapshot().reason === 'unloaded');
      if (unloading || phase === 'disposed') bound.abort();
      previous = entries;
      sync();
    },
    () => bound.abort(),
  );
  sync();
  return () => {
    bound.abort();
    subscription.unsubscribe();
  };
}
