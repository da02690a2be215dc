import { assign, createMachine, emit, fromPromise } from 'xstate';
import type { DismissReason, ViewFacts } from './types.ts';

/** The events of {@link viewMachine}. */
export type ViewMachineEvent =
  | {
      readonly type: 'report';
      /** Everything that is known about the view. */
      readonly facts: Readonly<Record<keyof ViewFacts | 'parentVisible', boolean>>;
    }
  | { readonly type: 'dismiss'; readonly reason: DismissReason }
  | { readonly type: 'ask'; readonly question: (signal: AbortSignal) => Promise<boolean> };

type Emitted =
  | { readonly type: 'appeared' | 'disappeared' | 'allowed' | 'refused' }
  | { readonly type: 'dismissed'; readonly reason: DismissReason };

interface Step {
  readonly context: {
    readonly appearedInNavigation: boolean;
    readonly appearedInPresentation: boolean;
  };
  readonly event: ViewMachineEvent;
}

function reasonToGo({ context, event }: Step): DismissReason | undefined {
  if (event.type !== 'report') return event.type === 'dismiss' ? event.reason : undefined;
  if (!event.facts.attached) return 'detached';
  if (context.appearedInNavigation && !event.facts.inNavigation) return 'popped';
  if (context.appearedInPresentation && !event.facts.inPresentation) return 'closed';
  return undefined;
}

function isShown({ event }: Step): boolean {
  return event.type === 'report' && event.facts.visible && event.facts.parentVisible;
}

/** The chart behind {@link createView}. */
export const viewMachine = /* @__PURE__ */ (() =>
  createMachine(
    {
      id: 'view',
      types: {} as { context: Step['context']; events: ViewMachineEvent; emitted: Emitted },
      context: { appearedInNavigation: false, appearedInPresentation: false },
      initial: 'alive',
      states: {
        alive: {
          type: 'parallel',
          on: { report: { guard: 'gone', target: 'dismissed' }, dismiss: 'dismissed' },
          states: {
            phase: {
              initial: 'created',
              states: {
                created: { on: { report: { guard: 'shown', target: 'visible' } } },
                visible: {
                  entry: ['rememberPlace', 'emitAppeared'],
                  exit: 'emitDisappeared',
                  on: { report: { guard: 'covered', target: 'hidden' } },
                },
                hidden: { on: { report: { guard: 'shown', target: 'visible' } } },
              },
            },
            guards: {
              initial: 'idle',
              states: {
                idle: { on: { ask: 'asking' } },
                asking: {
                  invoke: {
                    id: 'question',
                    src: 'question',
                    input: ({ event }: Step) => event,
                    onDone: { target: 'idle', actions: 'emitAnswer' },
                  },
                },
              },
            },
          },
        },
        dismissed: { type: 'final', entry: 'emitDismissed' },
      },
    },
    {
      guards: {
        gone: (step) => !!reasonToGo(step),
        shown: (step) => !reasonToGo(step) && isShown(step),
        covered: (step) => !reasonToGo(step) && !isShown(step),
      },
      actions: {
        rememberPlace: assign(({ event }) => ({
          appearedInNavigation: 'facts' in event && event.facts.inNavigation,
          appearedInPresentation: 'facts' in event && event.facts.inPresentation,
        })),
        emitAppeared: emit({ type: 'appeared' }),
        emitDisappeared: emit({ type: 'disappeared' }),
        emitDismissed: emit((step) => ({
          type: 'dismissed',
          reason: reasonToGo(step) ?? 'dismissed',
        })),
        emitAnswer: emit(({ event }) => ({
          type: 'output' in event && event.output ? 'allowed' : 'refused',
        })),
      },
      actors: {
        question: fromPromise<boolean, Extract<ViewMachineEvent, { type: 'ask' }>>(
          ({ input, signal }) => input.question(signal),
        ),
      },
    },
  ))();
