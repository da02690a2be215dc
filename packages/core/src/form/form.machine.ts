import { assign, createMachine, fromCallback } from 'xstate';

/** The events of {@link formMachine}. */
export interface FormMachineEvent {
  readonly type:
    'submit' | 'valid' | 'invalid' | 'submitted' | 'failed' | 'cancel' | 'reset' | 'dispose';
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
      idle: {},
      validating: {
        invoke: { src: 'work', input: ({ context }) => context.validate },
        on: { valid: 'submitting', invalid: 'invalid', cancel: 'cancelled', submit: {} },
      },
      submitting: {
        invoke: { src: 'work', input: ({ context }) => context.deliver },
        on: {
          submitted: 'submitted',
          invalid: 'invalid',
          failed: 'failed',
          cancel: 'cancelled',
          submit: {},
          // Clearing the form from inside onSubmit must not abort the request.
          reset: {},
        },
      },
      submitted: {},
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
