import { createMachine, fromCallback } from 'xstate';

/** What a field lends to its machine. They are functions, so no text reaches an inspector. */
export interface FieldMachineInput {
  /** Whether an asynchronous schema has yet to answer. */
  readonly awaitsSchema?: () => boolean;
  /** Whether the check's answer is asked for, and the value has no other error. */
  readonly needsCheck?: () => boolean;
  /** Whether the value has changed since the check began. */
  readonly isOutdated?: () => boolean;
  /** Begins a wait for the typing to pause, and returns its length in milliseconds. */
  readonly beginQuiet?: () => number;
  /** Whether the last keystroke is too recent for the check to begin. */
  readonly typedMeanwhile?: () => boolean;
  /** Starts the check, and returns what aborts it. */
  readonly startCheck?: () => () => void;
}

/**
 * Events that name the state to take.
 *
 * @deprecated Send `edit`, `request`, `answer`, `verdict` or `reset`, and let the guards choose.
 */
export type FieldMachineCommand =
  'check.idle' | 'check.validating' | 'check.debouncing' | 'check.running';

/** The events of {@link fieldMachine}. */
export interface FieldMachineEvent {
  /**
   * After `edit` the value is new, and after `reset` it is the initial one. `request` is a call of
   * `validate` or `submit`. `answer` comes from the check, and `verdict` from the schema and rules.
   */
  readonly type:
    | 'focus'
    | 'blur'
    | 'composition.start'
    | 'composition.end'
    | 'edit'
    | 'reset'
    | 'request'
    | 'answer'
    | 'verdict'
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- released, so still accepted
    | FieldMachineCommand;
}

/** The check's next state, whatever has happened. */
const choose = [
  { guard: 'awaitsSchema', target: '.validating' },
  { guard: 'needsNoCheck', target: '.idle' },
  { guard: 'typedMeanwhile', target: '.debouncing' },
  { target: '.running' },
] as const;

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
          edit: choose,
          reset: choose,
          request: choose,
          answer: choose,
          verdict: choose,
          'check.idle': '.idle',
          'check.validating': '.validating',
          'check.debouncing': '.debouncing',
          'check.running': '.running',
        },
        states: {
          idle: {},
          // An asynchronous schema has yet to answer.
          validating: {},
          debouncing: {
            // Keystrokes only note the time. The timer looks at it when it fires.
            after: {
              quiet: [
                { guard: 'typedMeanwhile', target: 'debouncing', reenter: true },
                { target: 'running' },
              ],
            },
            on: { verdict: { guard: 'stillNeeded' } },
          },
          running: {
            invoke: { src: 'check', input: ({ context }) => context },
            on: { request: { guard: 'stillCurrent' }, verdict: { guard: 'stillCurrent' } },
          },
        },
      },
    },
  },
  {
    delays: { quiet: ({ context }) => context.beginQuiet?.() ?? 0 },
    guards: {
      awaitsSchema: ({ context }) => !!context.awaitsSchema?.(),
      needsNoCheck: ({ context }) => !context.needsCheck?.(),
      stillNeeded: ({ context }) => !!context.needsCheck?.(),
      stillCurrent: ({ context }) => !!context.needsCheck?.() && !context.isOutdated?.(),
      typedMeanwhile: ({ context }) => !!context.typedMeanwhile?.(),
    },
    actors: {
      check: /* @__PURE__ */ fromCallback<FieldMachineEvent, FieldMachineInput>(({ input }) =>
        input.startCheck?.(),
      ),
    },
  },
);
