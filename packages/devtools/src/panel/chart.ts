import type { AnyStateMachine, AnyStateNode } from 'xstate';
import { element } from './element.ts';

/** A drawing of all the states of a machine. */
export interface Chart {
  readonly machineId: string;
  readonly element: HTMLElement;
  /** Lights the states for which `isActive` holds. */
  light(isActive: (state: AnyStateNode) => boolean, status: string): void;
  /** Says whose machine it is, where one card has several of a kind. */
  setOwner(name: string): void;
}

export const statesIn = (parent: AnyStateNode): AnyStateNode[] =>
  Object.values<AnyStateNode>(parent.states).filter(({ type }) => type !== 'history');

export function createChart(machine: AnyStateMachine): Chart {
  const items = new Map<AnyStateNode, HTMLElement>();

  function draw(parent: AnyStateNode): HTMLElement {
    const isParallel = parent.type === 'parallel';
    const list = element('ul', isParallel ? 'chart-regions' : 'chart-states');
    for (const state of statesIn(parent)) {
      const item = element('li', '', element('span', '', state.key));
      item.dataset.state = state.path.join('.');
      item.toggleAttribute('data-initial', isParallel || parent.config.initial === state.key);
      if (statesIn(state).length > 0) item.append(draw(state));
      items.set(state, item);
      list.append(item);
    }
    return list;
  }

  const name = element('code', '', machine.id);
  const note = element('span', 'chart-status', 'starts on first need');
  const root = element('div', 'chart', element('p', 'line', name, note), draw(machine.root));
  root.dataset.machine = machine.id;

  return {
    machineId: machine.id,
    element: root,
    light(isActive, status) {
      root.dataset.started = '';
      note.textContent = status;
      for (const [state, item] of items) {
        if (isActive(state)) item.setAttribute('aria-current', 'true');
        else item.removeAttribute('aria-current');
      }
    },
    setOwner(owner) {
      name.textContent = `${machine.id} ${owner}`.trim();
    },
  };
}
