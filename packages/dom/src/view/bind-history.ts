import type { Cleanup, Stack, StackEntry } from '@keelform/core';
import { report } from '../report.ts';
import { readMark, withoutView, type Slot } from './trail.ts';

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
  const { navigation } = host as { navigation?: EventTarget };
  const bound = new AbortController();

  // After a reload, or a second binding, the entries that are there stand for the stack as it is.
  const found = readMark(history.state);
  let trail = found?.trail ?? newTrailId();
  let slots = (found?.depths ?? [0]).map((depth) => slotFor(depth));
  let position = slots.length - 1;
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

  function slotFor(depth: number): Slot<T> {
    return { depth, shown: withoutView(levels()[depth]), written: false };
  }

  function isLive(slot: Slot<T> | undefined): boolean {
    const live = levels();
    return !!slot && slot.depth < live.length && slot.shown?.key === live[slot.depth]?.key;
  }

  function write(method: 'pushState' | 'replaceState', slot: Slot<T>): void {
    const before = slots.slice(0, method === 'pushState' ? position + 1 : position);
    const keelform = { trail, depths: [...before, slot].map(({ depth }) => depth) };
    const state = { ...(method === 'replaceState' && (history.state as object)), keelform };
    try {
      history[method](
        state,
        '',
        slot.shown && !slot.written ? url?.(slot.shown.screen) : undefined,
      );
    } catch (error) {
      // A bad address must not cost the screen its entry.
      report(error);
      history[method](state, '');
    }
    if (method === 'pushState') slots = before;
    position = before.length;
    slots[position] = { ...slot, written: true };
  }

  /** Starts a new trail at the current entry, when those before it are out of reach. */
  function restart(written: boolean): void {
    trail = newTrailId();
    slots = [];
    position = 0;
    write('replaceState', { ...slotFor(0), written });
  }

  function go(index: number): void {
    destination = index;
    history.go(index - position);
  }

  function sync(): void {
    if (bound.signal.aborted || destination !== undefined || following > 0) return;
    const top = levels().length - 1;
    const dead = slots.findIndex((slot, index) => index <= position && !isLive(slot));
    if (dead >= 0) {
      // A slot whose depth is still in use is rewritten. Otherwise it is left behind.
      const { depth } = slots[dead] as Slot<T>;
      const target = depth <= top ? dead : dead - 1;
      if (target === position) write('replaceState', slotFor(depth));
      // Browsers keep 50 to 100 entries, and ignore a jump past the oldest.
      else if (slots.length - target > history.length) restart(false);
      else {
        go(target);
        return;
      }
    }

    const here = slots[position] as Slot<T>;
    if (!here.written) write('replaceState', here);
    if (here.depth === top) return;
    let ahead = position;
    while (isLive(slots[ahead + 1])) ahead++;
    if (ahead > position) go(ahead);
    else for (let depth = here.depth + 1; depth <= top; depth++) write('pushState', slotFor(depth));
  }

  /** Back has already happened. If the guards need time, it is undone until they have answered. */
  async function popTo(depth: number): Promise<void> {
    const view = levels()[depth]?.view;
    following++;
    await Promise.race([
      view ? stack.popTo(view) : stack.popToRoot(),
      new Promise((resolve) => setTimeout(resolve)),
    ]);
    following--;
    sync();
  }

  function restore(): void {
    following++;
    try {
      for (const { depth, shown } of slots.slice(0, position + 1)) {
        if (depth < levels().length) continue;
        if (!shown || !canRestore(shown.screen, { modal: shown.modal })) return;
        if (shown.modal) stack.present(shown.screen, shown);
        else stack.push(shown.screen);
        const restored = withoutView(levels()[depth]);
        // A screen's setup may have redirected, and then the slot is rewritten.
        if (!restored || !Object.is(restored.screen, shown.screen)) return;
        for (const slot of slots) if (slot.shown?.key === shown.key) slot.shown = restored;
      }
    } finally {
      following--;
      sync();
    }
  }

  /** An entry that is not ours: a link to a fragment, or one from before the binding. */
  function adopt(): void {
    const here = { ...(slots[position] as Slot<T>), written: true };
    // Without the Navigation API, a fragment in the address is the only sign.
    const kind = lastNavigation ?? (location.href.includes('#') ? 'push' : 'traverse');
    if (kind === 'traverse') {
      restart(true);
      void popTo(0);
      return;
    }
    if (kind === 'push') slots.length = ++position;
    write('replaceState', here);
    sync();
  }

  function onPopState(): void {
    const mark = readMark(history.state);
    const [from, expected] = [position, destination];
    destination = undefined;
    if (mark?.trail !== trail) {
      adopt();
      return;
    }
    position = mark.depths.length - 1;
    mark.depths.forEach((depth, index) => {
      slots[index] ??= { depth, shown: undefined, written: false };
    });
    if (position === expected) sync();
    else if (position < from) void popTo((slots[position] as Slot<T>).depth);
    else restore();
  }

  host.addEventListener('popstate', onPopState, bound);
  navigation?.addEventListener(
    'currententrychange',
    (event) => (lastNavigation = (event as { navigationType?: string }).navigationType),
    bound,
  );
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
