import { createMachine, fromCallback } from 'xstate';

/** The events of {@link draftMachine}. None carries a value, so none reaches an inspector. */
export interface DraftMachineEvent {
  readonly type: 'change' | 'save' | 'done' | 'fail' | 'dispose';
}

/** What a draft lends to its machine. */
export interface DraftMachineInput {
  /** How long an edit waits, in milliseconds. */
  readonly delay: number;
  /** Watches for the page being left, and returns what stops that. */
  readonly watchUnload?: () => (() => void) | undefined;
}

/**
 * A draft's saving. `waiting` ignores further changes, so typing neither enters the interpreter nor
 * puts the save off. A write cannot be cancelled, which is why `saving` invokes nothing.
 */
export const draftMachine = /* @__PURE__ */ (() =>
  createMachine(
    {
      id: 'draft',
      types: {} as {
        context: DraftMachineInput;
        input: DraftMachineInput;
        events: DraftMachineEvent;
      },
      context: ({ input }) => input,
      initial: 'restoring',
      on: { dispose: '.disposed' },
      states: {
        restoring: { on: { done: 'idle', fail: 'failed' } },
        idle: { on: { change: 'waiting', save: 'saving' } },
        waiting: {
          invoke: { src: 'watchUnload', input: ({ context }) => context.watchUnload },
          after: { delay: 'saving' },
          on: { save: 'saving' },
        },
        saving: { on: { done: 'idle', fail: 'failed', change: 'waiting' } },
        failed: { on: { change: 'waiting', save: 'saving' } },
        disposed: { type: 'final' },
      },
    },
    {
      delays: { delay: ({ context }) => context.delay },
      actors: {
        watchUnload: fromCallback<DraftMachineEvent, DraftMachineInput['watchUnload']>(
          ({ input }) => input?.(),
        ),
      },
    },
  ))();
