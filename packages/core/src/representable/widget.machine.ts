import { assign, createMachine, fromCallback, sendTo, type EventObject } from 'xstate';
import type { Cleanup } from '../store/store.ts';

/** What a widget lends to its machine. They are functions, so no prop reaches an inspector. */
export interface WidgetMachineInput {
  /** Makes the coordinator and the widget. The clean-up dismantles it, now or when it arrives. */
  make(onMade: () => void, onFail: (error: unknown) => void): Cleanup;
  /** Whether the props or closures differ from those last applied. */
  isStale(): boolean;
  /** Runs `update` if a prop changed, then the closures. */
  apply(): void;
  widget(): unknown;
  slots(): Readonly<Record<string, unknown>>;
}

/** The events of {@link widgetMachine}. */
export type WidgetMachineEvent =
  | { readonly type: 'made' | 'replace'; readonly instance: WidgetMachineInput }
  | { readonly type: 'fail'; readonly instance: WidgetMachineInput; readonly error: unknown }
  | { readonly type: 'update' | 'dispose' };

/** The life of a mounted widget. Leaving `alive`, by any route, frees what was made. */
export const widgetMachine = /* @__PURE__ */ (() =>
  createMachine(
    {
      id: 'widget',
      types: {} as {
        context: { readonly instance: WidgetMachineInput; readonly error?: unknown };
        input: WidgetMachineInput;
        events: WidgetMachineEvent;
      },
      context: ({ input }) => ({ instance: input }),
      initial: 'alive',
      on: {
        replace: { target: '.alive', actions: 'takeInstance' },
        dispose: '.dismantled',
      },
      states: {
        alive: {
          invoke: { id: 'widget', src: 'widget', input: ({ context }) => context.instance },
          initial: 'making',
          states: {
            making: {
              on: {
                made: { guard: 'isCurrent', target: 'ready' },
                fail: { guard: 'isCurrent', target: '#widget.failed', actions: 'keepError' },
              },
            },
            ready: {
              entry: 'apply',
              on: { update: { guard: 'isStale', actions: 'apply' } },
            },
          },
        },
        failed: {},
        dismantled: { type: 'final' },
      },
    },
    {
      actors: {
        widget: fromCallback<EventObject, WidgetMachineInput>(
          ({ input: instance, receive, sendBack }) => {
            receive(() => instance.apply());
            return instance.make(
              () => sendBack({ type: 'made', instance }),
              (error) => sendBack({ type: 'fail', instance, error }),
            );
          },
        ),
      },
      guards: {
        isCurrent: ({ context, event }) =>
          'instance' in event && event.instance === context.instance,
        isStale: ({ context }) => context.instance.isStale(),
      },
      actions: {
        // Inside a plain action, XState would warn about any machine that the user's code drives.
        apply: sendTo('widget', { type: 'apply' }),
        keepError: assign(({ event }) => (event.type === 'fail' ? { error: event.error } : {})),
        takeInstance: assign(({ event }) =>
          event.type === 'replace' ? { instance: event.instance, error: undefined } : {},
        ),
      },
    },
  ))();
