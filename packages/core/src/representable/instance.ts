import { expectThat } from '../store/options.ts';
import { attempt, report, type ErrorHandler } from '../store/report.ts';
import type { Cleanup } from '../store/store.ts';
import type { Recipe } from './representable.ts';
import type { WidgetMachineInput } from './widget.machine.ts';

type Slots = ReturnType<WidgetMachineInput['slots']>;

export const noSlots: Slots = /* @__PURE__ */ Object.freeze({});

/** The calls to a definition for one widget; the machine decides when each is due. */
export interface Instance extends WidgetMachineInput {
  /** Takes newer props and closures. Returns false if they belong to another definition. */
  accept(recipe: Recipe): boolean;
}

export function createInstance(
  recipe: Recipe,
  container: unknown,
  onSlotsChange: () => void,
  onError: ErrorHandler,
): Instance {
  const { definition } = recipe;
  const controller = new AbortController();
  const { signal } = controller;
  const offers = new Set<readonly [slot: string, element: unknown]>();
  let slots = noSlots;
  let applied: Recipe | undefined;
  let made: { readonly widget: unknown } | undefined;

  const changed = (prop: string): boolean =>
    !applied || !Object.is(applied.props[prop], recipe.props[prop]);
  const needsUpdate = (): boolean => !applied || Object.keys(recipe.props).some(changed);

  function publishSlots(): void {
    slots = Object.freeze(Object.fromEntries(offers));
    onSlotsChange();
  }

  const context = {
    container,
    get props() {
      return recipe.props;
    },
    coordinator: undefined as unknown,
    signal,
    changed,
    host(element: unknown, slot = 'default'): Cleanup {
      expectThat(element !== null && element !== undefined, 'A host', 'an element', element);
      const offer = [slot, element] as const;
      offers.add(offer);
      publishSlots();
      return () => {
        if (offers.delete(offer)) publishSlots();
      };
    },
  };

  function dismantle(widget: unknown): void {
    attempt(() => definition.dismantle?.(widget, context), onError);
  }

  return {
    accept(next) {
      if (next.definition !== definition) return false;
      recipe = next;
      return true;
    },

    make(onMade, onFail) {
      function succeed(widget: unknown): void {
        if (signal.aborted) {
          dismantle(widget);
          return;
        }
        made = { widget };
        onMade();
      }
      function fail(error: unknown): void {
        // Giving up is what an aborted `make` was asked to do.
        if (signal.aborted && (error as Error | undefined)?.name === 'AbortError') return;
        onFail(error);
        report(error, onError);
      }
      try {
        context.coordinator = definition.coordinator?.(context);
        const result = definition.make(context);
        if (isThenable(result)) Promise.resolve(result).then(succeed, fail);
        else succeed(result);
      } catch (error) {
        fail(error);
      }
      return () => {
        controller.abort();
        if (made) dismantle(made.widget);
        made = undefined;
      };
    },

    isStale: () =>
      needsUpdate() ||
      applied?.closures.length !== recipe.closures.length ||
      applied.closures.some((closure, index) => closure !== recipe.closures[index]),

    apply() {
      // A callback may hand over a newer recipe, which then gets a pass of its own.
      const current = recipe;
      const widget = made?.widget;
      if (needsUpdate()) attempt(() => definition.update?.(widget, context), onError);
      applied = current;
      for (const closure of current.closures) attempt(() => closure(widget), onError);
    },

    widget: () => made?.widget,
    slots: () => slots,
  };
}

function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | undefined)?.then === 'function';
}
