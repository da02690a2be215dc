import type { AnyMachineSnapshot, AnyStateMachine, AnyStateNode } from 'xstate';
import { createChart, statesIn, type Chart } from './chart.ts';
import { element } from './element.ts';

/** XState's own events, such as `xstate.after.300.field.waiting`, are too long to show whole. */
function describe(event: string): string {
  if (event === 'xstate.init') return 'started';
  return `on ${event.startsWith('xstate.') ? String(event.split('.')[1]) : event}`;
}

/** A field's actor has its path for an id. Any other has its session's. */
const ownerOf = ({ id, sessionId }: { id?: string; sessionId?: string }): string =>
  id === sessionId ? '' : (id ?? '');

const holds = (state: AnyStateNode, key: string): boolean =>
  state.key === key || statesIn(state).some((inner) => holds(inner, key));

/** The charts of one card. That of an actor which has stopped goes to the next of its machine. */
export class Charts {
  readonly element = element('div', 'parts');
  private readonly all: Chart[] = [];
  private readonly inUse = new Set<Chart>();
  private readonly byActor = new WeakMap<object, Chart>();

  /** Draws `machine`, unless it is there. */
  prepare(machine: AnyStateMachine): Chart {
    return this.all.find(({ machineId }) => machineId === machine.id) ?? this.add(machine);
  }

  /** Shows the state of a machine whose store tells it, unless an inspector tells more. */
  showState(machine: AnyStateMachine, key: string): void {
    const chart = this.prepare(machine);
    if (!this.inUse.has(chart)) chart.light((state) => holds(state, key), '');
  }

  follow(actor: object, snapshot: AnyMachineSnapshot, event: string): void {
    const { machine, status } = snapshot;
    const chart =
      this.byActor.get(actor) ??
      this.all.find((each) => each.machineId === machine.id && !this.inUse.has(each)) ??
      this.add(machine);
    this.byActor.set(actor, chart);
    if (status === 'active') this.inUse.add(chart);
    else this.inUse.delete(chart);
    chart.setOwner(ownerOf(actor));
    chart.light(
      ({ path }) => status !== 'stopped' && snapshot.matches(path.join('.')),
      status === 'active' ? describe(event) : status,
    );
  }

  private add(machine: AnyStateMachine): Chart {
    const chart = createChart(machine);
    this.all.push(chart);
    this.element.append(chart.element);
    return chart;
  }
}
