import { assign, createMachine, fromPromise } from 'xstate';

/** What a refresh lends to its machine. */
export interface RefreshMachineInput {
  /** How far a pull must go, in pixels. */
  readonly threshold: number;
  /** Does the work. The signal aborts when `refreshing` is left. */
  readonly run: (signal: AbortSignal) => Promise<void>;
}

/** The events of {@link refreshMachine}. */
export type RefreshMachineEvent =
  | { readonly type: 'pull'; readonly distance: number }
  | { readonly type: 'release' | 'cancel' | 'trigger' | 'dispose' };

/** Pull to refresh. `refreshing` ignores every gesture, so one refresh runs at a time. */
export const refreshMachine = /* @__PURE__ */ (() =>
  createMachine(
    {
      id: 'refresh',
      types: {} as {
        context: RefreshMachineInput & {
          /** How far the pointer has travelled, before resistance. */
          readonly pulled: number;
          readonly error?: unknown;
        };
        input: RefreshMachineInput;
        events: RefreshMachineEvent;
      },
      context: ({ input }) => ({ ...input, pulled: 0 }),
      initial: 'idle',
      on: { dispose: '.disposed' },
      states: {
        idle: {
          always: { guard: 'hasError', target: 'failed' },
          on: { pull: { target: 'pulling', actions: 'follow' }, trigger: 'refreshing' },
        },
        pulling: {
          always: [
            { guard: 'isAtRest', target: 'idle' },
            { guard: 'reachesThreshold', target: 'armed' },
          ],
          on: {
            pull: { actions: 'follow' },
            release: 'idle',
            cancel: 'idle',
            trigger: 'refreshing',
          },
        },
        armed: {
          always: { guard: 'fallsShort', target: 'pulling' },
          on: {
            pull: { actions: 'follow' },
            release: 'refreshing',
            cancel: 'idle',
            trigger: 'refreshing',
          },
        },
        refreshing: {
          entry: 'clearError',
          invoke: {
            src: 'onRefresh',
            input: ({ context }) => context.run,
            onDone: 'idle',
            onError: { target: 'failed', actions: 'keepError' },
          },
        },
        failed: {
          on: { pull: { target: 'pulling', actions: 'follow' }, trigger: 'refreshing' },
        },
        disposed: { type: 'final' },
      },
    },
    {
      actors: {
        onRefresh: fromPromise<unknown, RefreshMachineInput['run']>(({ input, signal }) =>
          input(signal),
        ),
      },
      guards: {
        hasError: ({ context }) => context.error !== undefined,
        isAtRest: ({ context }) => context.pulled <= 0,
        reachesThreshold: ({ context }) => context.pulled >= context.threshold,
        fallsShort: ({ context }) => context.pulled < context.threshold,
      },
      actions: {
        follow: assign(({ event }) => (event.type === 'pull' ? { pulled: event.distance } : {})),
        clearError: assign({ error: undefined }),
        keepError: assign(({ event }) => ({
          error:
            (event as { error?: unknown }).error ?? new Error('onRefresh failed with no reason.'),
        })),
      },
    },
  ))();
