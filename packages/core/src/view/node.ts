import { createActor, type Actor } from 'xstate';
import { onAbort } from '../store/abort.ts';
import { Emitter } from '../store/emitter.ts';
import { attempt, report, type ErrorHandler } from '../store/report.ts';
import type { Cleanup, StoreOptions } from '../store/store.ts';
import { safeInspect } from '../store/inspect.ts';
import type { DismissReason, ViewFacts, ViewGuard, ViewPhase, ViewSnapshot } from './types.ts';
import { viewMachine } from './view.machine.ts';

/**
 * One view's place in its tree: it runs the machine, and orders its changes with those of its
 * relatives. Until `start`, nothing refers to it, so a view made by a discarded render is garbage.
 */
export class ViewNode {
  readonly emitter: Emitter<ViewSnapshot>;
  readonly onError: ErrorHandler;
  /** Boxed, so that one function can be added twice and removed once. */
  readonly guards = new Set<{ readonly ask: ViewGuard }>();
  /** Called when a guard comes or goes, here or below. */
  readonly guardWatchers = new Set<() => void>();
  private readonly children = new Set<ViewNode>();
  /** Shared by the whole tree. Its first task is the one that is running. */
  private readonly queue: (() => void)[];
  private snapshot: ViewSnapshot = { phase: 'created', reason: undefined };
  private facts = { visible: false, attached: true, inNavigation: false, inPresentation: false };
  private actor: Actor<typeof viewMachine> | undefined;
  private controller: AbortController | undefined;
  private releaseSignal: Cleanup | undefined;

  constructor(
    private readonly options: StoreOptions,
    private readonly parent: ViewNode | undefined,
    /** Replaces the parent's visibility. A stack uses it to cover its screens. */
    private readonly isUncovered = (): boolean => parent?.isShown() ?? true,
  ) {
    this.onError = options.onError ?? parent?.onError;
    this.emitter = new Emitter(this.onError);
    this.queue = parent?.queue ?? [];
  }

  getSnapshot(): ViewSnapshot {
    if (!this.actor && this.hasGone()) this.start();
    return this.snapshot;
  }

  getSignal(): AbortSignal {
    this.start();
    this.controller ??= new AbortController();
    if (this.snapshot.phase === 'dismissed') this.controller.abort();
    return this.controller.signal;
  }

  isGuarded(): boolean {
    return this.guards.size > 0 || [...this.children].some((child) => child.isGuarded());
  }

  guardsChanged(): void {
    for (const watcher of [...this.guardWatchers]) attempt(watcher, this.onError);
    this.parent?.guardsChanged();
  }

  /** The machine's verdict, which runs ahead of the snapshot while descendants are being told. */
  isShown(): boolean {
    return !!this.actor?.getSnapshot().matches({ alive: { phase: 'visible' } });
  }

  hasGone(): boolean {
    if (this.actor) return this.actor.getSnapshot().status === 'done';
    return !!this.options.signal?.aborted || !!this.parent?.hasGone();
  }

  /** Runs `task` now or, from inside a handler, once the tree has settled. */
  schedule(task: () => void): void {
    const { queue } = this;
    const isRunning = queue.length > 0;
    queue.push(task);
    if (isRunning) return;
    for (const next of queue) attempt(next, this.onError);
    queue.length = 0;
  }

  /** Starts the machine and joins the parent, unless that has been done. */
  start(): Actor<typeof viewMachine> {
    if (this.actor) return this.actor;
    const { parent, options } = this;
    const actor = createActor(viewMachine, { inspect: safeInspect(options.inspect, this.onError) });
    this.actor = actor;
    actor.on('appeared', () => {
      this.publish('visible');
      for (const child of [...this.children]) child.report();
    });
    actor.on('disappeared', () => {
      for (const child of this.newestFirst()) child.report();
      this.publish('hidden');
    });
    actor.on('dismissed', ({ reason }) => {
      for (const child of this.newestFirst()) child.dismiss('parent');
      parent?.children.delete(this);
      if (this.guards.size) {
        this.guards.clear();
        this.guardsChanged();
      }
      this.releaseSignal?.();
      this.publish('dismissed', reason);
      this.emitter.end();
    });
    actor.start();

    if (parent?.hasGone()) this.dismiss('parent');
    else if (options.signal?.aborted) this.dismiss('aborted');
    else {
      parent?.start();
      parent?.children.add(this);
      this.releaseSignal = onAbort(options.signal, () => {
        this.schedule(() => this.dismiss('aborted'));
      });
    }
    return actor;
  }

  /** Call from a scheduled task. */
  report(news: ViewFacts = {}): void {
    const known = this.facts;
    this.facts = {
      visible: news.visible ?? known.visible,
      attached: news.attached ?? known.attached,
      inNavigation: news.inNavigation ?? known.inNavigation,
      inPresentation: news.inPresentation ?? known.inPresentation,
    };
    const actor = this.start();
    const facts = { ...this.facts, parentVisible: this.isUncovered() };
    if (!this.hasGone()) actor.send({ type: 'report', facts });
  }

  /** Call from a scheduled task. */
  dismiss(reason: DismissReason): void {
    const actor = this.start();
    if (!this.hasGone()) actor.send({ type: 'dismiss', reason });
  }

  /** Puts the question to the guards, or joins the one that is open. A view that went agrees. */
  ask(): Promise<boolean> {
    return new Promise((resolve) => {
      this.schedule(() => {
        if (!this.isGuarded()) {
          resolve(true);
          return;
        }
        const actor = this.start();
        const waiting = actor.on('*', ({ type }) => {
          if (type === 'appeared' || type === 'disappeared') return;
          waiting.unsubscribe();
          resolve(type !== 'refused');
        });
        actor.send({ type: 'ask', question: (signal) => this.askInTurn(signal) });
      });
    });
  }

  private async askInTurn(signal: AbortSignal): Promise<boolean> {
    try {
      for (const child of this.newestFirst()) {
        if (child.isGuarded() && !(await child.ask())) return false;
      }
      for (const guard of [...this.guards]) {
        if (this.guards.has(guard) && !(await guard.ask({ signal }))) return false;
      }
      return true;
    } catch (error) {
      reportUnlessAborted(error, signal, this.onError);
      return false;
    }
  }

  private newestFirst(): ViewNode[] {
    return [...this.children].reverse();
  }

  private publish(phase: ViewPhase, reason?: DismissReason): void {
    this.snapshot = { phase, reason };
    if (phase === 'dismissed') this.controller?.abort();
    this.emitter.emit(this.snapshot);
  }
}

/** Work that rejects because it was told to stop has not failed. */
export function reportUnlessAborted(
  error: unknown,
  signal: AbortSignal,
  onError: ErrorHandler,
): void {
  const stopped = signal.aborted && (error as Error | undefined)?.name === 'AbortError';
  if (!stopped) report(error, onError);
}
