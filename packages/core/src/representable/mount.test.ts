import { getEventListeners } from 'node:events';
import { setImmediate as settle } from 'node:timers/promises';
import * as fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { assign } from 'xstate';
import { mount, representable } from './index.ts';

/** A representable that logs each call. `overrides` replaces parts of its definition. */
function traced(overrides = {}, log = []) {
  const source = representable({
    props: { text: '', onTap: () => {} },
    coordinator: () => (log.push('coordinator'), {}),
    make: () => (log.push('make'), {}),
    update: (_, { props }) => log.push(`update ${props.text}`),
    dismantle: () => log.push('dismantle'),
    ...overrides,
  });
  return { source, log };
}

describe('life', () => {
  test('makes the coordinator and the widget once, updates, and dismantles once', () => {
    const { source, log } = traced();
    const mounted = mount(source.text('a'), {});
    expect(mounted.getSnapshot()).toMatchObject({ phase: 'ready', widget: {} });
    mounted.update(source.text('b'));
    mounted.dispose();
    mounted.dispose();
    mounted.update(source.text('c'));
    expect(log).toEqual(['coordinator', 'make', 'update a', 'update b', 'dismantle']);
    expect(mounted.getSnapshot()).toMatchObject({ phase: 'dismantled', widget: undefined });
  });

  test('does nothing for equal props, and tells no subscriber about an update', () => {
    const { source, log } = traced();
    const closure = vi.fn();
    const mounted = mount(source.text(NaN).configure(closure), {});
    const snapshot = mounted.getSnapshot();
    mounted.update(source.text(NaN).configure(closure));
    expect([log.length, closure.mock.calls.length]).toEqual([3, 1]);
    mounted.update(source.text('b').configure(closure));
    expect([log.length, closure.mock.calls.length]).toEqual([4, 2]);
    expect(mounted.getSnapshot()).toBe(snapshot);
  });

  test('runs a new closure although no prop changed', () => {
    const { source, log } = traced();
    const mounted = mount(source, {});
    for (const word of ['one', 'two']) mounted.update(source.configure(() => log.push(word)));
    expect(log.slice(2)).toEqual(['update ', 'one', 'two']);
  });

  test('calls the latest callback prop from a handler that was attached once', () => {
    const { source } = traced({
      coordinator: (context) => ({ tap: () => context.props.onTap() }),
      make: ({ coordinator }) => ({ tap: coordinator.tap }),
    });
    const mounted = mount(
      source.onTap(() => 'first'),
      {},
    );
    mounted.update(source.onTap(() => 'latest'));
    expect(mounted.getSnapshot().widget.tap()).toBe('latest');
  });

  test('tells update which props changed', () => {
    const seen = [];
    const { source } = traced({
      update: (_, { changed }) => seen.push(['text', 'onTap'].filter(changed)),
    });
    mount(source, {}).update(source.text('b'));
    expect(seen).toEqual([['text', 'onTap'], ['text']]);
  });

  test('replaces the widget when given another definition', () => {
    const { source, log } = traced();
    const other = traced({ make: () => (log.push('make other'), 'other') }, log).source;
    const mounted = mount(source, {});
    mounted.update(other.text('b'));
    expect(log.slice(3)).toEqual(['dismantle', 'coordinator', 'make other', 'update b']);
    expect(mounted.getSnapshot().widget).toBe('other');
  });

  test('ends with its signal, and makes nothing if that has already aborted', () => {
    const { source, log } = traced();
    const controller = new AbortController();
    const onEnd = vi.fn();
    mount(source, {}, controller).subscribe(() => {}, onEnd);
    controller.abort();
    const late = mount(source, {}, controller);
    late.subscribe(() => {}, onEnd);
    expect(log).toEqual(['coordinator', 'make', 'update ', 'dismantle']);
    expect(late.getSnapshot().phase).toBe('dismantled');
    expect(onEnd).toHaveBeenCalledTimes(2);
  });

  test('lets go of its signal when disposed of', () => {
    const { signal } = new AbortController();
    mount(traced().source, {}, { signal }).dispose();
    expect(getEventListeners(signal, 'abort')).toEqual([]);
  });

  test('finishes a callback before it acts on a call made from inside it', () => {
    const { source, log } = traced({
      update(_, { props: { text } }) {
        if (text === 'a') mounted.update(source.text('b'));
        if (text === 'b') mounted.dispose();
        log.push(text);
      },
    });
    const mounted = mount(source, {});
    mounted.update(source.text('a'));
    expect(log.slice(3)).toEqual(['a', 'b', 'dismantle']);
  });

  test('lets update use XState with no warning', () => {
    const warn = vi.spyOn(console, 'warn');
    mount(traced({ update: () => assign({}) }).source, {});
    expect(warn).not.toHaveBeenCalled();
    warn.mockRestore();
  });

  test('shows an inspector its states, and neither its props nor its widget', () => {
    const events = [];
    const { source } = traced({ make: () => ({ text: 'hunter2' }) });
    const inspect = (event) => events.push(JSON.stringify(event));
    mount(source.text('hunter2'), {}, { inspect }).update(source.text('hunter22'));
    expect(events.join()).toContain('"ready"');
    expect(events.join()).not.toContain('hunter2');
  });
});

describe('an asynchronous make', () => {
  test('gets only the latest props when it ends', async () => {
    const { source, log } = traced({ make: async () => ({}) });
    const mounted = mount(source.text('a'), {});
    mounted.update(source.text('b'));
    mounted.update(source.text('c'));
    expect(mounted.getSnapshot().phase).toBe('making');
    await settle();
    expect(log).toEqual(['coordinator', 'update c']);
    expect(mounted.getSnapshot().phase).toBe('ready');
  });

  test('is aborted by dispose, and its late widget is dismantled without an update', async () => {
    let signal;
    const { source, log } = traced({ make: async (context) => ({ signal } = context) });
    mount(source, {}).dispose();
    expect(signal.aborted).toBe(true);
    await settle();
    expect(log).toEqual(['coordinator', 'dismantle']);
  });

  test('may give up on abort, which is no error', async () => {
    const onError = vi.fn();
    const { source } = traced({ make: ({ signal }) => settle(undefined, { signal }) });
    mount(source, {}, { onError }).dispose();
    await settle();
    expect(onError).not.toHaveBeenCalled();
  });

  test('dismantles each widget exactly once, in any order of events', async () => {
    const step = fc.constantFrom('a', 'b', 'resolve', 'reject', 'dispose');
    const property = fc.asyncProperty(fc.array(step, { maxLength: 12 }), async (steps) => {
      const [pending, widgets] = [[], []];
      const kind = (name) =>
        representable({
          props: { name },
          make: () => new Promise((resolve, reject) => pending.push({ resolve, reject, name })),
          update: (widget, { props }) => widget.calls.push(props.name === widget.name || 'wrong'),
          dismantle: (widget) => widget.calls.push('dismantle'),
        });
      const kinds = { a: kind('a'), b: kind('b') };
      const mounted = mount(kinds.a, {}, { onError() {} });
      const finish = ({ resolve, name }) => resolve(widgets[widgets.push({ name, calls: [] }) - 1]);
      for (const next of [...steps, 'dispose']) {
        if (next in kinds) mounted.update(kinds[next]);
        else if (next === 'dispose') mounted.dispose();
        else if (next === 'reject') pending.shift()?.reject(new Error('Offline'));
        else pending.splice(0, 1).forEach(finish);
        await Promise.resolve();
      }
      pending.forEach(finish);
      await settle();
      for (const { calls } of widgets) expect(calls.join()).toMatch(/^(true,)?dismantle$/);
    });
    await fc.assert(property, { seed: 5 });
  });
});

describe('failure', () => {
  const error = new Error('No WebGL');
  const fail = () => {
    throw error;
  };

  test.each([
    ['coordinator throws', 'coordinator', fail],
    ['make throws', 'make', fail],
    ['make rejects', 'make', async () => fail()],
  ])('is readable, reported and cleaned up when %s', async (_, name, broken) => {
    const [onError, onAbort] = [vi.fn(), vi.fn()];
    const { source, log } = traced({
      [name]({ signal, host }) {
        signal.addEventListener('abort', onAbort);
        host({});
        return broken();
      },
    });
    const mounted = mount(source, {}, { onError });
    await settle();
    expect(mounted.getSnapshot()).toEqual({ phase: 'failed', error, widget: undefined, slots: {} });
    expect(onAbort).toHaveBeenCalledOnce();
    mounted.update(source.text('a'));
    mounted.dispose();
    expect(log.filter((entry) => entry !== 'coordinator')).toEqual([]);
    expect(onError.mock.calls).toEqual([[error]]);
  });

  test('is left behind by another definition', () => {
    const mounted = mount(traced({ make: fail }).source, {}, { onError() {} });
    mounted.update(traced().source);
    expect(mounted.getSnapshot()).toMatchObject({ phase: 'ready', error: undefined });
  });

  test('of update, a closure or dismantle is reported, and the rest still runs', () => {
    const [onError, closure, onEnd] = [vi.fn(), vi.fn(), vi.fn()];
    const source = traced({ update: fail, dismantle: fail })
      .source.configure(fail)
      .configure(closure);
    const mounted = mount(source, {}, { onError });
    mounted.subscribe(() => {}, onEnd);
    mounted.update(source.text('a'));
    expect(mounted.getSnapshot().phase).toBe('ready');
    mounted.dispose();
    expect([onError, closure, onEnd].map((spy) => spy.mock.calls.length)).toEqual([5, 2, 1]);
  });
});

describe('hosting', () => {
  const panel = representable({ make: ({ host }) => (host('body'), { host }) });

  test('publishes the elements that a widget offers, until it takes them back or goes', () => {
    const mounted = mount(panel, {});
    const seen = [mounted.getSnapshot().slots];
    mounted.subscribe(({ slots }) => seen.push(slots));
    const close = mounted.getSnapshot().widget.host('popup', 'details');
    close();
    close();
    mounted.dispose();
    const body = { default: 'body' };
    expect(seen).toEqual([body, { ...body, details: 'popup' }, body, {}]);
  });

  test('keeps the newer element of a slot when the older is taken back', () => {
    const mounted = mount(panel, {});
    const { host } = mounted.getSnapshot().widget;
    const closeFirst = host('first', 'popup');
    host('second', 'popup');
    closeFirst();
    expect(mounted.getSnapshot().slots.popup).toBe('second');
  });
});
