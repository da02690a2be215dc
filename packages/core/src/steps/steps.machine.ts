import { assign, createMachine, fromPromise } from 'xstate';

/** Where {@link stepsMachine} starts. */
export interface StepsMachineInput {
  /** The id of the step. */
  readonly current: string;
}

/** The events of {@link stepsMachine}. */
export type StepsMachineEvent =
  | {
      readonly type: 'advance';
      /** Validates the steps on the way, and resolves to the one to stop at. */
      readonly validate: (signal: AbortSignal) => Promise<string>;
    }
  | { readonly type: 'go'; readonly to: string }
  | { readonly type: 'dispose' };

/** The current step. Going forward takes validation, which any other move cancels. */
export const stepsMachine = /* @__PURE__ */ (() =>
  createMachine(
    {
      id: 'steps',
      types: {} as {
        context: StepsMachineInput;
        input: StepsMachineInput;
        events: StepsMachineEvent;
      },
      context: ({ input }) => input,
      initial: 'editing',
      on: { go: { target: '.editing', actions: 'go' }, dispose: '.disposed' },
      states: {
        editing: { on: { advance: 'validating' } },
        validating: {
          invoke: {
            src: 'validate',
            input: ({ event }) => event,
            onDone: { target: 'editing', actions: 'arrive' },
          },
          on: { advance: { target: 'validating', reenter: true } },
        },
        disposed: { type: 'final' },
      },
    },
    {
      actors: {
        validate: fromPromise<string, Extract<StepsMachineEvent, { type: 'advance' }>>(
          ({ input, signal }) => input.validate(signal),
        ),
      },
      actions: {
        go: assign(({ event }) => (event.type === 'go' ? { current: event.to } : {})),
        arrive: assign(({ event }) => ({ current: (event as { output?: string }).output })),
      },
    },
  ))();
