import { assign, createMachine, fromCallback } from 'xstate';

/** The events of {@link autosaveMachine}. None carries a value, so none reaches an inspector. */
export interface AutosaveMachineEvent {
  /**
   * After a `change` to the form comes a `pause` in the changes. `request` is a call of `flush`, or
   * the view being hidden. The server has `accepted` or `refused` a save, or that has `errored`.
   */
  readonly type:
    'change' | 'pause' | 'request' | 'online' | 'accepted' | 'refused' | 'errored' | 'dispose';
}

/** What an autosave lends to its machine. */
export interface AutosaveMachineInput {
  /** The wait after the first failure, in milliseconds. */
  readonly retryDelay: number;
  /** Whether the server has all the values. */
  readonly isSaved: () => boolean;
  /** Whether more is to come: the user types on, a check has yet to answer, or the form submits. */
  readonly isBusy: () => boolean;
  readonly isInvalid: () => boolean;
  readonly isOffline: () => boolean;
  /** Whether the values have changed since the last save began. */
  readonly editedMeanwhile: () => boolean;
  /** Starts a save, which reports back with an event. It may outlast the machine. */
  readonly save: (send: (event: AutosaveMachineEvent) => void) => void;
}

const LONGEST_WAIT = 30_000;

/** Saves a form's changes, one request at a time. */
export const autosaveMachine = /* @__PURE__ */ (() =>
  createMachine(
    {
      id: 'autosave',
      types: {} as {
        context: AutosaveMachineInput & { readonly failures: number };
        input: AutosaveMachineInput;
        events: AutosaveMachineEvent;
      },
      context: ({ input }) => ({ ...input, failures: 0 }),
      initial: 'idle',
      on: { request: '.deciding', dispose: '.disposed' },
      states: {
        idle: { entry: 'forgetFailures', on: { change: 'deciding' } },
        deciding: {
          always: [
            { guard: 'isSaved', target: 'idle' },
            { guard: 'isBusy', target: 'waiting' },
            { guard: 'isInvalid', target: 'invalid' },
            { guard: 'isOffline', target: 'offline' },
            { target: 'saving' },
          ],
        },
        waiting: { on: { pause: 'deciding' } },
        invalid: { on: { change: 'deciding' } },
        offline: { on: { online: 'deciding', pause: 'deciding' } },
        saving: {
          invoke: { src: 'save', input: ({ context }) => context.save },
          on: {
            accepted: { target: 'deciding', actions: 'forgetFailures' },
            refused: [{ guard: 'editedMeanwhile', target: 'deciding' }, { target: 'invalid' }],
            errored: { target: 'failed', actions: 'countFailure' },
            request: {},
          },
        },
        failed: { after: { backOff: 'deciding' }, on: { online: 'deciding' } },
        disposed: { type: 'final' },
      },
    },
    {
      guards: {
        isSaved: ({ context }) => context.isSaved(),
        isBusy: ({ context }) => context.isBusy(),
        isInvalid: ({ context }) => context.isInvalid(),
        isOffline: ({ context }) => context.isOffline(),
        editedMeanwhile: ({ context }) => context.editedMeanwhile(),
      },
      delays: {
        backOff: ({ context: { retryDelay, failures } }) =>
          Math.min(retryDelay * 2 ** (failures - 1), Math.max(retryDelay, LONGEST_WAIT)),
      },
      actions: {
        countFailure: assign({ failures: ({ context }) => context.failures + 1 }),
        forgetFailures: assign({ failures: 0 }),
      },
      actors: {
        save: fromCallback<AutosaveMachineEvent, AutosaveMachineInput['save']>(
          ({ input, sendBack }) => input(sendBack),
        ),
      },
    },
  ))();
