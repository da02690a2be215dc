import { getEventListeners } from 'node:events';
import { setImmediate as settle } from 'node:timers/promises';
import * as fc from 'fast-check';
import { EMPTY, Subject } from 'rxjs';
import { describe, expect, test, vi } from 'vitest';
import { createView } from '../view/view.ts';
import { createRefresh } from './index.ts';

/** A refresh whose runs the test ends by hand. */
function manual(options) {
  const runs = [];
  const onRefresh = ({ signal }) =>
    new Promise((resolve, reject) => runs.push({ resolve, reject, signal }));
  const refresh = createRefresh({ onRefresh, ...options });
  return { refresh, runs, phase: () => refresh.getSnapshot().phase };
}
const idle = { phase: 'idle', distance: 0, progress: 0, error: undefined };
const error = new Error('Offline');

describe('pulling', () => {
  test('arms at the threshold, refreshes on release and comes to rest', async () => {
    const { refresh, runs } = manual();
    const seen = [];
    refresh.subscribe(({ phase, distance, progress }) => seen.push([phase, distance, progress]));
    for (const distance of [0, 32, 32, 64, 128]) refresh.pull(distance);
    refresh.release();
    runs[0].resolve();
    await settle();
    expect(seen).toEqual([
      ['pulling', 32, 0.5],
      ['armed', 64, 1],
      ['armed', 96, 1],
      ['refreshing', 64, 1],
      ['idle', 0, 0],
    ]);
  });

  test.each([
    ['let go short of the threshold', (refresh) => (refresh.pull(63), refresh.release())],
    ['pushed back above its start', (refresh) => refresh.pull(-5)],
    ['cancelled', (refresh) => (refresh.cancel(), refresh.release())],
  ])('does not refresh when an armed pull is %s', (_, finish) => {
    const { refresh, runs } = manual();
    refresh.pull(200);
    finish(refresh);
    expect(refresh.getSnapshot()).toEqual(idle);
    expect(runs).toEqual([]);
  });

  test.each([
    [0, 300],
    [1, 100 + 200 / 3],
    [2, 140],
    [Infinity, 100],
  ])(
    'with resistance %d, gives a pull of 300 past a threshold of 100 as %d',
    (resistance, want) => {
      const { refresh } = manual({ threshold: 100, resistance });
      refresh.pull(300);
      expect(refresh.getSnapshot().distance).toBeCloseTo(want);
    },
  );

  test('runs one refresh at a time and stays consistent, whatever is called', async () => {
    const step = fc.oneof(
      fc.integer({ min: -20, max: 400 }),
      fc.constantFrom('release', 'cancel', 'trigger', 'resolve', 'reject'),
    );
    const property = fc.asyncProperty(fc.array(step, { maxLength: 30 }), async (steps) => {
      const { refresh, runs } = manual();
      for (const next of steps) {
        if (typeof next === 'number') refresh.pull(next);
        else if (next in refresh) refresh[next]();
        else await settle(runs.pop()?.[next](error));
        const { phase, distance, progress } = refresh.getSnapshot();
        expect(runs.length).toBe(phase === 'refreshing' ? 1 : 0);
        expect(distance === 0).toBe(phase === 'idle');
        expect(progress === 1).toBe(phase === 'armed' || phase === 'refreshing');
        expect(distance).toBeLessThan(128);
      }
    });
    await fc.assert(property, { seed: 5 });
  });
});

describe('refreshing', () => {
  test('lets every trigger wait for the one run', async () => {
    const { refresh, runs } = manual();
    const results = Promise.all([refresh.trigger(), refresh.trigger()]);
    runs[0].resolve();
    expect(await results).toEqual([{ status: 'refreshed' }, { status: 'refreshed' }]);
    expect(runs).toHaveLength(1);
  });

  test.each([
    ['nothing', () => {}],
    ['an Observable that has completed', () => EMPTY],
  ])('ends when onRefresh returns %s', async (_, work) => {
    let during;
    const refresh = createRefresh({ onRefresh: () => ((during = refresh.getSnapshot()), work()) });
    expect(await refresh.trigger()).toEqual({ status: 'refreshed' });
    expect([during.phase, refresh.getSnapshot()]).toEqual(['refreshing', idle]);
  });

  test.each([
    ['an Observable', (source) => source],
    ['a promise of an Observable', async (source) => source],
  ])('lasts until %s completes', async (_, wrap) => {
    const source = new Subject();
    const { refresh, phase } = manual({ onRefresh: () => wrap(source) });
    const result = refresh.trigger();
    await settle();
    source.next('cached');
    await settle();
    expect(phase()).toBe('refreshing');
    source.complete();
    expect(await result).toEqual({ status: 'refreshed' });
  });

  test.each([
    ['rejects', () => Promise.reject(error)],
    [
      'throws',
      () => {
        throw error;
      },
    ],
    [
      'returns an Observable that errors',
      () => ({ subscribe: (to) => (to.error(error), EMPTY.subscribe()) }),
    ],
  ])('is idle, with the error, when onRefresh %s', async (_, onRefresh) => {
    const onError = vi.fn();
    const refresh = createRefresh({ onRefresh, onError });
    expect(await refresh.trigger()).toEqual({ status: 'failed', error });
    expect(refresh.getSnapshot()).toEqual({ ...idle, error });
    expect(onError.mock.calls).toEqual([[error]]);
  });

  test('has an error to show when a rejection gives none', async () => {
    const refresh = createRefresh({ onRefresh: () => Promise.reject() });
    await refresh.trigger();
    expect(refresh.getSnapshot().error.message).toBe('onRefresh failed with no reason.');
  });

  test('keeps the error through a dropped pull, and clears it on a retry', async () => {
    const { refresh, runs } = manual();
    refresh.trigger();
    await settle(runs[0].reject(error));
    refresh.pull(10);
    refresh.release();
    expect(refresh.getSnapshot()).toEqual({ ...idle, error });
    refresh.pull(100);
    refresh.release();
    expect(refresh.getSnapshot()).toMatchObject({ phase: 'refreshing', error: undefined });
  });

  test('gives a retry from inside a listener its own result', async () => {
    const { refresh, runs } = manual();
    let retry;
    refresh.subscribe((snapshot) => snapshot.error && (retry = refresh.trigger()));
    const first = refresh.trigger();
    runs[0].reject(error);
    expect((await first).status).toBe('failed');
    runs[1].resolve();
    expect((await retry).status).toBe('refreshed');
  });
});

describe('ending', () => {
  test.each(['dismissal', 'signal', 'dispose'])('aborts the run on %s', async (cause) => {
    const [view, controller, onEnd, onError] = [
      createView(),
      new AbortController(),
      vi.fn(),
      vi.fn(),
    ];
    const { refresh, runs } = manual({ view, signal: controller.signal, onError });
    refresh.subscribe(() => {}, onEnd);
    const result = refresh.trigger();
    ({
      dismissal: () => view.dismiss(),
      signal: () => controller.abort(),
      dispose: refresh.dispose,
    })[cause]();
    expect(runs[0].signal.aborted).toBe(true);
    await settle(runs[0].reject(runs[0].signal.reason));
    expect([await result, await refresh.trigger()]).toEqual(Array(2).fill({ status: 'cancelled' }));
    expect(refresh.getSnapshot()).toEqual(idle);
    expect([runs.length, onEnd.mock.calls.length, onError.mock.calls.length]).toEqual([1, 1, 0]);
  });

  test('unsubscribes from an Observable', () => {
    const source = new Subject();
    const refresh = createRefresh({ onRefresh: () => source });
    refresh.trigger();
    expect(source.observed).toBe(true);
    refresh.dispose();
    expect(source.observed).toBe(false);
  });

  test('never starts on a view that has been dismissed', async () => {
    const view = createView();
    const { refresh, runs } = manual({ view });
    view.dismiss();
    expect(await refresh.trigger()).toEqual({ status: 'cancelled' });
    expect(runs).toEqual([]);
  });

  test('drops a pull when its view hides, but lets a refresh finish there', async () => {
    const view = createView();
    const { refresh, runs, phase } = manual({ view });
    view.appear();
    refresh.pull(100);
    view.disappear();
    expect(phase()).toBe('idle');
    view.appear();
    const result = refresh.trigger();
    view.disappear();
    runs[0].resolve();
    expect([await result, phase()]).toEqual([{ status: 'refreshed' }, 'idle']);
  });

  test('holds its signal only between first use and the end', () => {
    const { signal } = new AbortController();
    const { refresh } = manual({ signal });
    const counts = [() => {}, () => refresh.pull(1), refresh.dispose].map((step) => {
      step();
      return getEventListeners(signal, 'abort').length;
    });
    expect(counts).toEqual([0, 1, 0]);
  });
});

test.each([
  [() => createRefresh(), 'onRefresh must be a function, but got undefined.'],
  [() => manual({ threshold: 0 }), 'threshold must be a number above 0, but got 0.'],
  [() => manual({ resistance: NaN }), 'resistance must be a number of 0 or more, but got NaN.'],
  [() => manual({ view: {} }), 'view must be what createView returned'],
  [() => manual().refresh.pull(NaN), 'distance must be a finite number of pixels, but got NaN.'],
])('refuses bad input with its cause (%#)', (call, message) => {
  expect(call).toThrow(message);
});
