import { createActor, type Actor } from 'xstate';
import { Emitter } from '../store/emitter.ts';
import { observable } from '../store/observable.ts';
import { expectCallback, expectThat } from '../store/options.ts';
import { nodeOf } from './handle.ts';
import { safeInspect } from '../store/inspect.ts';
import type { ViewNode } from './node.ts';
import { Screens, type Screen } from './screens.ts';
import type { InteractivePop, Stack, StackOptions, StackSnapshot } from './stack-types.ts';
import { stackMachine, type StackMachineEvent } from './stack.machine.ts';
import { createView, type View } from './view.ts';

function expectScreen(screen: unknown): void {
  if (!nodeOf(screen)) return;
  throw new TypeError(
    'A stack makes its own views. Pass what describes the screen, such as a route, and use the view that comes back.',
  );
}

/**
 * Creates an empty navigation stack. The first screen pushed is its root.
 *
 * @example
 * const stack = createStack<string>();
 * const list = stack.push('list');
 * const detail = stack.push('detail'); // `list` is hidden.
 * await stack.pop(); // `detail` is dismissed, and `list` appears again.
 */
export function createStack<T = unknown>(options: StackOptions<T> = {}): Stack<T> {
  expectCallback(options.setup, 'setup');
  const { parent, signal, inspect, onError } = options;
  const container = createView({ parent, signal, onError });
  const root = nodeOf(container) as ViewNode;
  const emitter = new Emitter<StackSnapshot<T>>(root.onError);
  let snapshot: StackSnapshot<T> = { phase: 'idle', entries: [], canPop: false };
  let announced = snapshot;
  let actor: Actor<typeof stackMachine> | undefined;
  /** The latest interactive pop. The handle of an earlier one has no effect. */
  let gesture: InteractivePop | undefined;

  const isPopping = (): boolean => !!actor?.getSnapshot().matches({ open: 'popping' });
  const hasEnded = (): boolean => start().getSnapshot().matches('disposed');
  const screens = new Screens<T>(
    { root, isPopping, announce, onChange: () => send('change') },
    options,
  );
  /** How many screens stay when all are popped. A modal is never the root. */
  const rootCount = (): number => (screens.list[0]?.entry.modal === false ? 1 : 0);

  function start(): Actor<typeof stackMachine> {
    if (actor) return actor;
    actor = createActor(stackMachine, { inspect: safeInspect(inspect, root.onError) }).start();
    container.onAppear(() => screens.settle());
    container.onDisappear(() => screens.cover());
    container.onDismiss(() => {
      send('dispose');
      announce();
      emitter.end();
    });
    container.appear();
    return actor;
  }

  function send(type: StackMachineEvent['type']): void {
    if (hasEnded()) return;
    start().send({ type });
    snapshot = {
      phase: hasEnded() ? 'disposed' : isPopping() ? 'popping' : 'idle',
      entries: screens.list.map(({ entry }) => entry),
      canPop: screens.list.length > rootCount(),
    };
  }

  function announce(): void {
    if (announced !== snapshot) emitter.emit((announced = snapshot));
  }

  function add(screen: T, modal: boolean, covers: boolean, old?: Screen<T>): View {
    expectScreen(screen);
    start();
    return screens.add({ screen, modal, covers }, old);
  }

  /**
   * Runs `act` if the guards of `leaving` agree. The stack stays usable meanwhile, since a guard
   * may present its own prompt on it.
   */
  async function ifAllowed<R>(leaving: readonly Screen<T>[], act: () => R): Promise<R | undefined> {
    for (const { node, owner } of leaving.toReversed()) {
      // An owner's question covers the screens that it owns.
      if (owner && leaving.includes(owner)) continue;
      if (node.isGuarded() && !(await node.ask())) return undefined;
    }
    return act();
  }

  async function popFrom(index: number, wanted = (): boolean => true): Promise<boolean> {
    const leaving = screens.list.slice(index);
    await ifAllowed(leaving, () => {
      const staying = screens.list.filter((screen) => !leaving.includes(screen));
      if (staying.length < screens.list.length && wanted()) screens.change(staying);
    });
    return !leaving.some((screen) => screens.list.includes(screen));
  }

  function beginPop(): InteractivePop | undefined {
    if (!snapshot.canPop || isPopping()) return undefined;
    const isLive = (): boolean => gesture === pop && isPopping();
    let outcome: Promise<boolean> | undefined;
    async function finish(): Promise<boolean> {
      if (!isLive()) return false;
      start().send({ type: 'finish' });
      const went = await popFrom(screens.list.length - 1, () => !withdrawn);
      pop.cancel();
      return went;
    }
    // Once the gesture has finished, only `cancel` withdraws it: a guard's prompt changes the stack.
    let withdrawn = false;
    const pop: InteractivePop = {
      finish: () => (outcome ??= finish()),
      cancel() {
        withdrawn = true;
        if (!isLive()) return;
        send('cancel');
        screens.settle();
      },
    };
    gesture = pop;
    send('begin');
    screens.settle();
    return pop;
  }

  return observable<Stack<T>>({
    getSnapshot() {
      if (!actor && root.hasGone()) start();
      return snapshot;
    },
    subscribe(listener, onEnd) {
      start();
      return emitter.subscribe(listener, onEnd);
    },
    push: (screen) => add(screen, false, true),
    present(screen, { covers = true } = {}) {
      expectThat(typeof covers === 'boolean', 'covers', 'a boolean', covers);
      return add(screen, true, covers);
    },
    pop: async () => snapshot.canPop && popFrom(screens.list.length - 1),
    async popTo(view) {
      const node = nodeOf(view);
      expectThat(!!node, 'view', 'the view of one of the screens', view);
      const index = screens.list.findIndex((screen) => screen.node === node);
      return index >= 0 && popFrom(index + 1);
    },
    popToRoot: () => popFrom(rootCount()),
    async replace(screen) {
      expectScreen(screen);
      const old = screens.list.at(-1);
      if (!old) return root.hasGone() ? undefined : add(screen, false, true);
      const { modal, covers } = old.entry;
      return ifAllowed([old], () =>
        screens.list.includes(old) ? add(screen, modal, covers, old) : undefined,
      );
    },
    beginPop,
    dispose: () => container.dismiss(),
  });
}
