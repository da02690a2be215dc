import { onAbort } from '../store/abort.ts';
import { observable } from '../store/observable.ts';
import { expectThat } from '../store/options.ts';
import { attempt } from '../store/report.ts';
import type { Cleanup } from '../store/store.ts';
import { reportUnlessAborted, type ViewNode } from './node.ts';
import type { DismissReason, View, ViewFacts, ViewPhase } from './types.ts';

// A registered symbol, so that the ESM and CommonJS copies of core can nest each other's views.
const NODE = /* @__PURE__ */ Symbol.for('keelform.view');

interface Handle extends View {
  /** A function, so that a reactive proxy around the view does not wrap the node too. */
  readonly [NODE]: () => ViewNode;
}

/** The node behind `value`, if that is a view. */
export function nodeOf(value: unknown): ViewNode | undefined {
  return (Object(value) as { [NODE]?: () => ViewNode })[NODE]?.();
}

function expectFunction(value: unknown, name: string): void {
  expectThat(typeof value === 'function', name, 'a function', value);
}

function expectFacts(facts: unknown): void {
  expectThat(typeof facts === 'object' && !!facts, 'The facts', 'an object', facts);
  const names = ['visible', 'attached', 'inNavigation', 'inPresentation'];
  for (const [name, value] of Object.entries(facts)) {
    if (!names.includes(name)) {
      throw new TypeError(`No fact named "${name}". A view takes: ${names.join(', ')}.`);
    }
    expectThat(value === undefined || typeof value === 'boolean', name, 'a boolean', value);
  }
}

/** The public face of a node. Its functions need no `this`, so they can be passed around. */
export function createHandle(node: ViewNode, parent: View | undefined): View {
  const subscribe: View['subscribe'] = (listener, onEnd) => {
    node.start();
    return node.emitter.subscribe(listener, onEnd);
  };

  function on(phase: ViewPhase, handler: () => unknown): Cleanup {
    expectFunction(handler, 'The handler');
    return subscribe((snapshot) => {
      if (snapshot.phase === phase) attempt(handler, node.onError);
    }).unsubscribe;
  }

  function report(facts: ViewFacts): void {
    expectFacts(facts);
    const news = { ...facts };
    node.schedule(() => node.report(news));
  }

  function dismiss(reason: DismissReason = 'dismissed'): void {
    node.schedule(() => node.dismiss(reason));
  }

  return observable<Handle>({
    [NODE]: () => node,
    parent,
    get signal() {
      return node.getSignal();
    },
    get guarded() {
      return node.isGuarded();
    },
    getSnapshot: () => node.getSnapshot(),
    subscribe,
    report,
    appear: () => report({ visible: true }),
    disappear: () => report({ visible: false }),
    dismiss,
    canDismiss: () => node.ask(),

    async requestDismiss(reason = 'requested') {
      if (node.isGuarded() && !(await node.ask())) return node.hasGone();
      dismiss(reason);
      return true;
    },

    guard(ask) {
      expectFunction(ask, 'The guard');
      const guard = { ask };
      node.start();
      if (!node.hasGone()) node.guards.add(guard);
      node.guardsChanged();
      return () => {
        if (node.guards.delete(guard)) node.guardsChanged();
      };
    },

    onGuardedChange(handler) {
      expectFunction(handler, 'The handler');
      let guarded = node.isGuarded();
      const watcher = (): unknown => guarded !== node.isGuarded() && handler((guarded = !guarded));
      node.guardWatchers.add(watcher);
      return () => void node.guardWatchers.delete(watcher);
    },

    onAppear: (handler) => on('visible', handler),
    onDisappear: (handler) => on('hidden', handler),

    onDismiss(handler) {
      expectFunction(handler, 'The handler');
      const tell = (): unknown => handler(node.getSnapshot().reason as DismissReason);
      if (node.getSnapshot().phase !== 'dismissed') return on('dismissed', tell);
      attempt(tell, node.onError);
      return () => undefined;
    },

    whileVisible(work) {
      expectFunction(work, 'The work');
      let controller: AbortController | undefined;
      async function run({ signal }: AbortController): Promise<void> {
        try {
          const result = work(signal);
          if (typeof result !== 'function') await result;
          else onAbort(signal, () => attempt(result as Cleanup, node.onError));
        } catch (error) {
          reportUnlessAborted(error, signal, node.onError);
        }
      }
      function follow(): void {
        controller?.abort();
        if (node.getSnapshot().phase === 'visible') void run((controller = new AbortController()));
      }
      const { unsubscribe } = subscribe(follow);
      follow();
      return () => {
        unsubscribe();
        controller?.abort();
      };
    },
  });
}
