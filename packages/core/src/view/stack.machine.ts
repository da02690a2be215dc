import { createMachine } from 'xstate';

/** The events of {@link stackMachine}. */
export interface StackMachineEvent {
  readonly type: 'begin' | 'finish' | 'cancel' | 'change' | 'dispose';
}

/** The chart behind {@link createStack}. Its screens are data, and each has a view machine. */
export const stackMachine = /* @__PURE__ */ createMachine({
  id: 'stack',
  types: {} as { events: StackMachineEvent },
  initial: 'open',
  states: {
    open: {
      initial: 'idle',
      on: { dispose: 'disposed' },
      states: {
        idle: { on: { begin: 'popping' } },
        popping: {
          initial: 'dragging',
          on: { cancel: 'idle', change: 'idle' },
          states: { dragging: { on: { finish: 'confirming' } }, confirming: {} },
        },
      },
    },
    disposed: { type: 'final' },
  },
});
