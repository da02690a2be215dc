import { assign, createMachine, fromCallback, sendTo, type EventObject } from 'xstate';
import type { Instance } from './instance.ts';

type WidgetEvent =
  | { type: 'made'; instance: Instance }
  | { type: 'fail'; instance: Instance; error: unknown }
  | { type: 'update' }
  | { type: 'replace'; instance: Instance }
  | { type: 'dispose' };

/** @inline */
interface WidgetData {
  instance: Instance;
  error?: unknown;
}

/** The life of a mounted widget. Leaving `alive`, by any route, frees what was made. */
export const widgetMachine = /* @__PURE__ */ (() =>
  createMachine(
    {
      id: 'widget',
      types: {} as { context: WidgetData; events: WidgetEvent; input: Instance },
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
        widget: fromCallback<EventObject, Instance>(({ input: instance, receive, sendBack }) => {
          receive(() => instance.apply());
          return instance.make(
            () => sendBack({ type: 'made', instance }),
            (error) => sendBack({ type: 'fail', instance, error }),
          );
        }),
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
