import type { Cleanup, Store } from '@keelform/core';
import type { AnyMachineSnapshot, AnyStateMachine, InspectionEvent } from 'xstate';
import { createChart, type Chart } from './chart.ts';
import { byId, element } from './dom.ts';

/** The card of the live-state panel that has this label. It is made on first use. */
function card(label: string): HTMLElement {
  const panel = byId('machines');
  const cards = [...panel.querySelectorAll<HTMLElement>('[data-card]')];
  const found = cards.find((card) => card.dataset.card === label);
  if (found) return found;
  const made = element('div', 'site-card', element('h3', '', label));
  made.dataset.card = label;
  return panel.appendChild(made);
}

/**
 * An `inspect` option that charts each actor it hears from. The `machines` named are drawn at
 * once, since an actor may not start until it is needed.
 */
export function inspector(
  label: string,
  ...machines: AnyStateMachine[]
): (event: InspectionEvent) => void {
  const charts: Chart[] = [];
  const byActor = new WeakMap<object, Chart>();

  function add(machine: AnyStateMachine): Chart {
    const chart = createChart(machine);
    charts.push(chart);
    const parent = card(label);
    parent.insertBefore(chart.element, parent.querySelector('dl'));
    return chart;
  }
  machines.forEach(add);

  return (event) => {
    if (event.type !== '@xstate.snapshot' || !('machine' in event.snapshot)) return;
    const snapshot = event.snapshot as AnyMachineSnapshot;
    const chart =
      byActor.get(event.actorRef) ??
      charts.find(({ id, taken }) => id === snapshot.machine.id && !taken) ??
      add(snapshot.machine);
    byActor.set(event.actorRef, chart);
    chart.show(snapshot, event.event.type);
  };
}

/** Calls `draw` with the store's snapshot, now and after each change. */
export function render<T>(store: Store<T>, draw: (snapshot: T) => void): Cleanup {
  draw(store.getSnapshot());
  return store.subscribe(draw).unsubscribe;
}

/** Lists these keys of the store's snapshot in the card with this label. */
export function showSnapshot<T>(
  label: string,
  store: Store<T>,
  keys: readonly (keyof T & string)[],
): Cleanup {
  const list = card(label).appendChild(element('dl', 'site-snapshot'));
  const stop = render(store, (snapshot) => {
    list.replaceChildren(
      ...keys.flatMap((key) => [element('dt', '', key), element('dd', '', print(snapshot[key]))]),
    );
  });
  return () => {
    stop();
    list.remove();
  };
}

const print = (value: unknown): string =>
  typeof value === 'string' || (typeof value === 'object' && !(value instanceof Error))
    ? JSON.stringify(value)
    : String(value);
