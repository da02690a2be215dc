import { createMachine } from 'xstate';

/** The events of {@link coordinatorMachine}. */
export interface CoordinatorMachineEvent {
  readonly type: 'composition.start' | 'composition.end' | 'write' | 'detach';
}

/** How one control stands to its field. Ordinary edits and writes leave it `inStep`. */
export const coordinatorMachine = /* @__PURE__ */ createMachine({
  id: 'coordinator',
  types: {} as { events: CoordinatorMachineEvent },
  initial: 'inStep',
  on: { detach: '.detached' },
  states: {
    inStep: { on: { 'composition.start': 'composing' } },
    composing: { on: { write: 'holding', 'composition.end': 'inStep' } },
    // Writing to the control now would break off its composition.
    holding: { on: { 'composition.end': 'inStep' } },
    detached: { type: 'final' },
  },
});
