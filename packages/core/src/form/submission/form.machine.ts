import { assign, createMachine, fromCallback } from 'xstate';

/**
 * Events that name the state to take.
 *
 * @deprecated Send `accepted`, `refused` or `errored`.
 */
export type FormMachineCommand = 'valid' | 'invalid' | 'submitted' | 'failed';

/** The events of {@link formMachine}. */
export interface FormMachineEvent {
  /** First the schema, then the server has `accepted` or `refused` the values. */
  readonly type:
    | 'submit'
    | 'accepted'
    | 'refused'
    | 'errored'
    | 'cancel'
    | 'reset'
    | 'dispose'
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- released, so still accepted
    | FormMachineCommand;
}

/** Work that reports back with an event, and returns what aborts it. */
export type FormMachineWork = (send: (event: FormMachineEvent) => void) => () => void;

/** What a form lends to its machine. They are functions, so no value reaches an inspector. */
export interface FormMachineInput {
  readonly validate?: FormMachineWork;
  readonly deliver?: FormMachineWork;
}

/** A form's submission. */
export const formMachine = /* @__PURE__ */ createMachine(
  {
    id: 'form',
    types: {} as {
      context: FormMachineInput & { readonly submitCount: number };
      input: FormMachineInput | undefined;
      events: FormMachineEvent;
    },
    context: ({ input }) => ({ ...input, submitCount: 0 }),
    initial: 'idle',
    on: {
      submit: { target: '.validating', actions: 'count' },
      reset: { target: '.idle', actions: 'clearCount' },
      dispose: '.disposed',
    },
    states: {
      // React resets a form after its action, before the page has the server's errors.
      idle: { on: { refused: 'invalid' } },
      validating: {
        invoke: { src: 'work', input: ({ context }) => context.validate },
        on: {
          accepted: 'submitting',
          refused: 'invalid',
          cancel: 'cancelled',
          submit: {},
          valid: 'submitting',
          invalid: 'invalid',
        },
      },
      submitting: {
        invoke: { src: 'work', input: ({ context }) => context.deliver },
        on: {
          accepted: 'submitted',
          refused: 'invalid',
          errored: 'failed',
          cancel: 'cancelled',
          submit: {},
          // Clearing the form from inside onSubmit must not abort the request.
          reset: {},
          submitted: 'submitted',
          invalid: 'invalid',
          failed: 'failed',
        },
      },
      submitted: { on: { refused: 'invalid' } },
      invalid: {},
      failed: {},
      cancelled: {},
      disposed: { type: 'final' },
    },
  },
  {
    actions: {
      count: /* @__PURE__ */ assign({ submitCount: ({ context }) => context.submitCount + 1 }),
      clearCount: /* @__PURE__ */ assign({ submitCount: 0 }),
    },
    actors: {
      work: /* @__PURE__ */ fromCallback<FormMachineEvent, FormMachineWork | undefined>(
        ({ input, sendBack }) => input?.(sendBack),
      ),
    },
  },
);
