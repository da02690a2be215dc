import { createMachine, fromCallback } from 'xstate';

/** What a field lends to its machine. They are functions, so no text reaches an inspector. */
export interface FieldMachineInput {
  /** Begins a wait for the typing to pause, and returns its length in milliseconds. */
  readonly beginQuiet?: () => number;
  /** Whether a keystroke during the wait has moved its end. */
  readonly typedMeanwhile?: () => boolean;
  /** Starts the check, and returns what aborts it. */
  readonly startCheck?: () => () => void;
}

/** The events of {@link fieldMachine}. */
export interface FieldMachineEvent {
  readonly type:
    | 'focus'
    | 'blur'
    | 'composition.start'
    | 'composition.end'
    | 'check.idle'
    | 'check.validating'
    | 'check.debouncing'
    | 'check.running';
}

/** The modes of a field. Its value is data, so a keystroke that changes no mode is no event. */
export const fieldMachine = /* @__PURE__ */ createMachine(
  {
    id: 'field',
    types: {} as {
      context: FieldMachineInput;
      input: FieldMachineInput | undefined;
      events: FieldMachineEvent;
    },
    context: ({ input }) => ({ ...input }),
    type: 'parallel',
    states: {
      focus: {
        initial: 'blurred',
        states: {
          blurred: { on: { focus: 'focused' } },
          focused: { on: { blur: 'blurred' } },
        },
      },
      composition: {
        initial: 'idle',
        states: {
          idle: { on: { 'composition.start': 'composing' } },
          composing: { on: { 'composition.end': 'idle' } },
        },
      },
      check: {
        initial: 'idle',
        on: {
          'check.idle': '.idle',
          'check.validating': '.validating',
          'check.debouncing': '.debouncing',
          'check.running': '.running',
        },
        states: {
          idle: {},
          validating: { description: 'An asynchronous schema has yet to answer.' },
          debouncing: {
            // Keystrokes only note the time. The timer looks at it when it fires.
            after: {
              quiet: [
                { guard: 'typedMeanwhile', target: 'debouncing', reenter: true },
                { target: 'running' },
              ],
            },
          },
          running: { invoke: { src: 'check', input: ({ context }) => context } },
        },
      },
    },
  },
  {
    delays: { quiet: ({ context }) => context.beginQuiet?.() ?? 0 },
    guards: { typedMeanwhile: ({ context }) => !!context.typedMeanwhile?.() },
    actors: {
      check: /* @__PURE__ */ fromCallback<FieldMachineEvent, FieldMachineInput>(({ input }) =>
        input.startCheck?.(),
      ),
    },
  },
);
