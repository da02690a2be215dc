import { createActor } from 'xstate';
import { onAbort } from '../store/abort.ts';
import { Emitter } from '../store/emitter.ts';
import { observable } from '../store/observable.ts';
import { expectCallback, expectThat } from '../store/options.ts';
import type { ObservableStore, StoreOptions } from '../store/store.ts';
import { safeInspect } from '../store/inspect.ts';
import type { DefaultContainer } from './definition.ts';
import { createInstance, noSlots } from './instance.ts';
import { recipeOf, type Mountable } from './representable.ts';
import { widgetMachine } from './widget.machine.ts';

/** Where a mounted widget stands. */
export type WidgetPhase = 'making' | 'ready' | 'failed' | 'dismantled';

/** The state of a mounted widget. Checking `phase` narrows `widget`. */
export type WidgetSnapshot<Widget = unknown, Container = DefaultContainer> = {
  /** What `coordinator` or `make` threw, if one did. */
  readonly error: unknown;
  /** The elements that the widget offers for hosted content, by slot name. */
  readonly slots: Readonly<Partial<Record<string, Container>>>;
} & (
  | { readonly phase: 'ready'; readonly widget: Widget }
  | { readonly phase: Exclude<WidgetPhase, 'ready'>; readonly widget: undefined }
);

/** A widget in its container. */
export interface MountedWidget<
  Widget = unknown,
  Container = DefaultContainer,
> extends ObservableStore<WidgetSnapshot<Widget, Container>> {
  /**
   * Applies the props and closures of `next`, if any differ. A representable of another definition
   * replaces the widget. Does nothing after `dispose`.
   */
  readonly update: (next: Mountable<Widget, Container>) => void;
  /** Dismantles the widget and ends the store. Calling it again does nothing. */
  readonly dispose: () => void;
}

/** Makes a widget in `container`. Unless `make` is asynchronous, it is ready on return. */
export function mount<Widget, Container>(
  source: Mountable<Widget, Container>,
  container: NoInfer<Container>,
  options: StoreOptions = {},
): MountedWidget<Widget, Container> {
  type Snapshot = WidgetSnapshot<Widget, Container>;
  const { signal, inspect, onError } = options;
  const recipe = recipeOf(source, 'The first argument of mount');
  expectThat(container !== null, 'The container', 'the place for the widget', container);
  expectCallback(onError, 'onError');

  const emitter = new Emitter<Snapshot>(onError);
  let instance = createInstance(recipe, container, publish, onError);
  const actor = createActor(widgetMachine, {
    input: instance,
    inspect: safeInspect(inspect, onError),
  });
  let snapshot = {
    phase: 'dismantled',
    widget: undefined,
    error: undefined,
    slots: noSlots,
  } as Snapshot;

  function publish(): void {
    const { value, context } = actor.getSnapshot();
    const alive = typeof value === 'object';
    const phase = alive ? value.alive : value;
    const widget = phase === 'ready' ? context.instance.widget() : undefined;
    const slots = alive ? context.instance.slots() : noSlots;
    if (phase === snapshot.phase && slots === snapshot.slots) return;
    snapshot = Object.freeze({ phase, widget, error: context.error, slots }) as Snapshot;
    emitter.emit(snapshot);
  }

  function dispose(): void {
    if (!emitter.ended) actor.send({ type: 'dispose' });
  }

  if (signal?.aborted) emitter.end();
  else {
    const ignoreSignal = onAbort(signal, dispose);
    actor.subscribe({
      next: publish,
      complete() {
        ignoreSignal();
        emitter.end();
      },
    });
    actor.start();
  }

  return observable<MountedWidget<Widget, Container>>({
    getSnapshot: () => snapshot,
    subscribe: (listener, onEnd) => emitter.subscribe(listener, onEnd),
    update(next) {
      const nextRecipe = recipeOf(next, 'The argument of update');
      if (emitter.ended) return;
      if (instance.accept(nextRecipe)) actor.send({ type: 'update' });
      else {
        instance = createInstance(nextRecipe, container, publish, onError);
        actor.send({ type: 'replace', instance });
      }
    },
    dispose,
  });
}
