import type { AnyMachineSnapshot, AnyStateMachine, AnyStateNode } from 'xstate';
import { element } from './dom.ts';

export interface Chart {
  readonly id: string;
  readonly element: HTMLElement;
  /** Whether a running actor is shown in it. */
  taken: boolean;
  show(snapshot: AnyMachineSnapshot, event: string): void;
}

/** Draws all the states of `machine`, and marks those that a snapshot is in. */
export function createChart(machine: AnyStateMachine): Chart {
  const states = new Map<HTMLElement, readonly string[]>();

  function draw(parent: AnyStateNode): HTMLElement {
    const list = element('ul', parent.type === 'parallel' ? 'chart-regions' : 'chart-states');
    for (const node of Object.values<AnyStateNode>(parent.states)) {
      if (node.type === 'history') continue;
      const item = element('li', '', element('span', '', node.key));
      item.dataset.state = node.path.join('.');
      if (Object.keys(node.states).length) item.append(draw(node));
      const first = parent.type === 'parallel' || parent.config.initial === node.key;
      item.toggleAttribute('data-initial', first);
      states.set(item, node.path);
      list.append(item);
    }
    return list;
  }

  const status = element('span', 'chart-status', 'starts on first need');
  const heading = element('p', 'chart-heading', element('code', '', machine.id), status);
  const root = element('div', 'chart', heading, draw(machine.root));
  root.dataset.machine = machine.id;

  return {
    id: machine.id,
    element: root,
    taken: false,
    show(snapshot, event) {
      root.dataset.started = '';
      this.taken = snapshot.status === 'active';
      status.textContent = this.taken ? describe(event) : snapshot.status;
      for (const [item, path] of states) {
        const active = snapshot.status !== 'stopped' && snapshot.matches(path.join('.'));
        item.ariaCurrent = active ? 'true' : null;
      }
    },
  };
}

function describe(event: string): string {
  if (event === 'xstate.init') return 'started';
  // XState's own events, such as `xstate.after.300.field.waiting`, are too long to show whole.
  return `on ${event.startsWith('xstate.') ? event.split('.')[1] : event}`;
}
