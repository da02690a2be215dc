import { createMachine, emit, fromCallback } from 'xstate';

/**
 * Events that name the state to take.
 *
 * @deprecated Send `request` or `answer`, and let the guards choose.
 */
export type DraftMachineCommand = 'save' | 'done' | 'fail';

/** The events of {@link draftMachine}. None carries a value, so none reaches an inspector. */
export interface DraftMachineEvent {
  /** `request` says that work has been queued for the storage, and `answer` that a piece has ended. */
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- released, so still accepted
  readonly type: 'change' | 'request' | 'answer' | 'dispose' | DraftMachineCommand;
}

/** What a draft lends to its machine. */
export interface DraftMachineInput {
  /** How long an edit waits, in milliseconds. */
  readonly delay: number;
  /** Watches for the page being left, and returns what stops that. */
  readonly watchUnload?: () => (() => void) | undefined;
  /** Whether there are edits that no save has taken yet. */
  readonly hasChanges?: () => boolean;
  /** Whether the storage has work left. */
  readonly hasWork?: () => boolean;
  /** Whether the last work on the storage failed. */
  readonly hasFailed?: () => boolean;
}

const deprecated = <Target extends string>(
  target: Target,
): { target: Target; description: string } => ({ target, description: 'Deprecated.' });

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
        emitted: { readonly type: 'due' };
      },
      context: ({ input }) => input,
      initial: 'restoring',
      on: {
        answer: [
          { guard: 'hasChanges', target: '.waiting' },
          { guard: 'hasWork', target: '.saving' },
          { guard: 'hasFailed', target: '.failed' },
          { target: '.idle' },
        ],
        dispose: '.disposed',
      },
      states: {
        restoring: { on: { done: deprecated('idle'), fail: deprecated('failed') } },
        idle: { on: { change: 'waiting', request: 'saving', save: deprecated('saving') } },
        waiting: {
          invoke: { src: 'watchUnload', input: ({ context }) => context.watchUnload },
          after: { delay: { target: 'saving', actions: 'emitDue' } },
          on: {
            request: { guard: 'allTaken', target: 'saving' },
            // Taken here, since entering again would put the save off.
            answer: { guard: 'hasChanges' },
            save: deprecated('saving'),
          },
        },
        saving: { on: { change: 'waiting', done: deprecated('idle'), fail: deprecated('failed') } },
        failed: { on: { change: 'waiting', request: 'saving', save: deprecated('saving') } },
        disposed: { type: 'final' },
      },
    },
    {
      guards: {
        hasChanges: ({ context }) => !!context.hasChanges?.(),
        allTaken: ({ context }) => !context.hasChanges?.(),
        hasWork: ({ context }) => !!context.hasWork?.(),
        hasFailed: ({ context }) => !!context.hasFailed?.(),
      },
      actions: { emitDue: emit({ type: 'due' }) },
      delays: { delay: ({ context }) => context.delay },
      actors: {
        watchUnload: fromCallback<DraftMachineEvent, DraftMachineInput['watchUnload']>(
          ({ input }) => input?.(),
        ),
      },
    },
  ))();
