import { Subject } from 'rxjs';
import { describe, expect, test, vi } from 'vitest';
import { stream } from '../store/index.ts';
import { createView, untilDismissed } from './index.ts';
import { logged, phaseOf } from './testing.ts';

describe('facts', () => {
  test('hides a screen that is covered, and dismisses one that left its navigation', () => {
    const log = [];
    const view = logged(log, 'a');
    view.report({ visible: true, inNavigation: true });
    view.report({ visible: false });
    expect(view.getSnapshot()).toEqual({ phase: 'hidden', reason: undefined });
    view.report({ inNavigation: false });
    expect(view.getSnapshot()).toEqual({ phase: 'dismissed', reason: 'popped' });
    expect(log).toEqual(['a appear', 'a disappear', 'a dismiss']);
  });

  test('does not miss a navigation that it never had', () => {
    const view = createView();
    view.appear();
    view.report({ visible: false, inNavigation: false, inPresentation: false });
    expect(phaseOf(view)).toBe('hidden');
  });

  test('keeps its snapshot, and tells nobody, when a report changes nothing', () => {
    const view = createView();
    view.appear();
    const before = view.getSnapshot();
    const listener = vi.fn();
    view.subscribe(listener);
    view.report({ visible: true, inPresentation: undefined });
    expect(view.getSnapshot()).toBe(before);
    expect(listener).not.toHaveBeenCalled();
  });

  test('refuses bad input by name, and stays as it was', () => {
    const view = createView();
    expect(() => view.report({ visible: true, atached: false })).toThrow(
      'No fact named "atached". A view takes: visible, attached, inNavigation, inPresentation.',
    );
    expect(() => view.report({ visible: 1 })).toThrow('visible must be a boolean, but got 1.');
    expect(() => view.report()).toThrow('The facts must be an object');
    for (const name of ['onAppear', 'onDisappear', 'onDismiss', 'guard', 'whileVisible']) {
      expect(() => view[name](null)).toThrow('must be a function, but got null.');
    }
    expect(() => createView({ parent: {} })).toThrow('parent must be a view from createView');
    expect(() => createView({ signal: new AbortController() })).toThrow('signal must be');
    expect(() => untilDismissed(undefined)).toThrow('view must be a view');
    expect(phaseOf(view)).toBe('created');
  });
});

describe('dismissal', () => {
  test('happens once, keeps its first reason and ends the stream', () => {
    const view = createView();
    const seen = [];
    stream(view).subscribe({
      next: ({ phase }) => seen.push(phase),
      complete: () => seen.push('.'),
    });
    view.appear();
    view.dismiss('saved');
    view.dismiss('again');
    view.appear();
    expect(seen).toEqual(['created', 'visible', 'hidden', 'dismissed', '.']);
    expect(view.getSnapshot().reason).toBe('saved');
  });

  test('runs a handler that is added afterwards, or meanwhile, at once', () => {
    const view = createView();
    const seen = [];
    view.onDismiss(() => {
      view.onDismiss((reason) => seen.push(`meanwhile ${reason}`));
      seen.push('first');
    });
    view.dismiss('done');
    view.onDismiss((reason) => seen.push(`late ${reason}`));
    expect(seen).toEqual(['meanwhile done', 'first', 'late done']);
  });

  test('aborts the signal before the handlers run, and not on hiding', () => {
    const view = createView();
    const { signal } = view;
    let abortedInHandler;
    view.onDismiss(() => (abortedInHandler = signal.aborted));
    view.appear();
    view.disappear();
    expect(signal.aborted).toBe(false);
    view.dismiss();
    expect(abortedInHandler).toBe(true);
    expect(signal.reason.name).toBe('AbortError');
  });

  test('follows the signal option, whether it aborts before or after the first use', () => {
    const controller = new AbortController();
    const [used, unused] = [0, 1].map(() => createView({ signal: controller.signal }));
    used.appear();
    controller.abort();
    for (const view of [used, unused]) {
      expect(view.getSnapshot()).toEqual({ phase: 'dismissed', reason: 'aborted' });
      expect(view.signal.aborted).toBe(true);
    }
  });

  test('completes a stream, which hiding leaves running', () => {
    const view = createView();
    const source = new Subject();
    const seen = [];
    const observer = { next: (value) => seen.push(value), complete: () => seen.push('.') };
    source.pipe(untilDismissed(view)).subscribe(observer);
    view.appear();
    view.disappear();
    source.next(1);
    view.dismiss();
    source.next(2);
    source.pipe(untilDismissed(view)).subscribe(observer);
    expect(seen).toEqual([1, '.', '.']);
    expect(source.observed).toBe(false);
  });
});

describe('handlers', () => {
  test('may call back into the view: each change reaches everyone before the next', () => {
    const log = [];
    const view = createView();
    view.onAppear(() => view.dismiss());
    view.onDisappear(() => view.appear());
    view.onDismiss(() => view.dismiss());
    logged(log, 'a', view).appear();
    expect(log).toEqual(['a appear', 'a disappear', 'a dismiss']);
  });

  test('do not run once removed, even by an earlier handler of the same change', () => {
    const view = createView();
    const second = vi.fn();
    view.onDismiss(() => remove());
    const remove = view.onDismiss(second);
    view.dismiss();
    expect(second).not.toHaveBeenCalled();
  });

  test('that throw are reported to the nearest onError, and the rest still run', async () => {
    const errors = [];
    const log = [];
    const child = createView({ parent: createView({ onError: (e) => errors.push(e.message) }) });
    child.onAppear(() => Promise.reject(new Error('async')));
    child.onDismiss(() => {
      throw new Error('sync');
    });
    logged(log, 'a', child).appear();
    child.parent.appear();
    child.parent.dismiss();
    await Promise.resolve();
    expect(errors).toEqual(['sync', 'async']);
    expect(log).toEqual(['a appear', 'a disappear', 'a dismiss']);
  });

  test('include an inspector, which sees the machine and cannot break it', () => {
    const events = [];
    const onError = vi.fn();
    const view = createView({
      onError,
      inspect({ type, event }) {
        if (type !== '@xstate.event') return;
        events.push(event.type);
        throw new Error('inspector');
      },
    });
    expect(events).toEqual([]);
    view.appear();
    expect(events).toEqual(['xstate.init', 'report']);
    expect(onError).toHaveBeenCalledTimes(2);
    expect(phaseOf(view)).toBe('visible');
  });
});

describe('whileVisible', () => {
  test('starts at each appearance and aborts at each disappearance', () => {
    const view = createView();
    const signals = [];
    view.whileVisible((signal) => void signals.push(signal));
    view.appear();
    view.disappear();
    view.appear();
    expect(signals.map(({ aborted }) => aborted)).toEqual([true, false]);
    view.dismiss();
    expect(signals.map(({ aborted }) => aborted)).toEqual([true, true]);
  });

  test('starts once when added to a visible view, and stops for good on clean-up', () => {
    const view = createView();
    const log = [];
    let stop;
    const once = view.onAppear(() => {
      once();
      stop = view.whileVisible(() => {
        log.push('start');
        return () => log.push('stop');
      });
    });
    view.appear();
    stop();
    view.disappear();
    view.appear();
    expect(log).toEqual(['start', 'stop']);
  });

  test('cleans up after work that dismisses the view as it starts', () => {
    const view = createView();
    const cleanup = vi.fn();
    view.appear();
    view.whileVisible(() => {
      view.dismiss();
      return cleanup;
    });
    expect(cleanup).toHaveBeenCalledOnce();
  });

  test('reports a failure, but not the rejection that its own abort caused', async () => {
    const errors = [];
    const view = createView({ onError: (error) => errors.push(error.message) });
    view.whileVisible(async (signal) => {
      await Promise.resolve();
      signal.throwIfAborted();
    });
    view.whileVisible(() => Promise.reject(new Error('offline')));
    view.appear();
    view.disappear();
    await new Promise((resolve) => setTimeout(resolve));
    expect(errors).toEqual(['offline']);
  });
});
