import { createMachine } from 'xstate';

export interface StackEvent {
  readonly type: 'begin' | 'finish' | 'cancel' | 'change' | 'end';
}

/** The chart behind {@link createStack}. Its screens are data, and each has a view machine. */
export const stackMachine = /* @__PURE__ */ createMachine({
  id: 'stack',
  types: {} as { events: StackEvent },
  initial: 'open',
  states: {
    open: {
      initial: 'idle',
      on: { end: 'ended' },
      states: {
        idle: { on: { begin: 'popping' } },
        popping: {
          initial: 'dragging',
          on: { cancel: 'idle', change: 'idle' },
          states: { dragging: { on: { finish: 'confirming' } }, confirming: {} },
        },
      },
    },
    ended: { type: 'final' },
  },
});
