import { getEventListeners } from 'node:events';
import { describe, expect, test, vi } from 'vitest';
import { createStack, createView } from './index.ts';
import { logged, phaseOf } from './testing.ts';

describe('nested views', () => {
  test('appear from the outside in, and go from the inside out', () => {
    const log = [];
    const parent = logged(log, 'parent');
    const first = logged(log, 'first', createView({ parent }));
    const inner = logged(log, 'inner', createView({ parent: first }));
    const second = logged(log, 'second', createView({ parent }));
    for (const view of [inner, first, second]) view.appear();
    expect(log).toEqual([]);
    parent.appear();
    parent.dismiss();
    expect(log).toEqual([
      ...['parent', 'first', 'inner', 'second'].map((name) => `${name} appear`),
      ...['second', 'inner', 'first', 'parent'].map((name) => `${name} disappear`),
      ...['second', 'inner', 'first', 'parent'].map((name) => `${name} dismiss`),
    ]);
    expect(inner.getSnapshot().reason).toBe('parent');
  });

  test('a child that comes late appears once', () => {
    const log = [];
    const parent = createView();
    parent.onAppear(() => logged(log, 'during', createView({ parent })).appear());
    parent.appear();
    logged(log, 'after', createView({ parent })).appear();
    expect(log).toEqual(['during appear', 'after appear']);
  });

  test('finish going before a parent that one of their handlers dismisses', () => {
    const log = [];
    const parent = logged(log, 'parent');
    const child = createView({ parent });
    child.onDisappear(() => parent.dismiss());
    logged(log, 'child', child).appear();
    parent.appear();
    log.length = 0;
    child.dismiss();
    expect(log).toEqual(['child disappear', 'child dismiss', 'parent disappear', 'parent dismiss']);
  });

  test('are dismissed when made while their parent is going', () => {
    const log = [];
    const parent = logged(log, 'parent');
    createView({ parent }).onDismiss(() => logged(log, 'late', createView({ parent })).appear());
    parent.dismiss();
    expect(log).toEqual(['late dismiss', 'parent dismiss']);
  });

  test('nest across two copies of the package', async () => {
    vi.resetModules();
    const other = await import('./index.ts');
    expect(other.createView).not.toBe(createView);
    const parent = createView();
    const child = other.createView({ parent });
    child.appear();
    parent.appear();
    expect(phaseOf(child)).toBe('visible');
    parent.dismiss();
    expect(phaseOf(child)).toBe('dismissed');
  });
});

describe('a view that is only created and read', () => {
  test('starts nothing in its parent and adds no listener to its signal', () => {
    const inspect = vi.fn();
    const { signal } = new AbortController();
    const child = createView({ parent: createView({ inspect }), signal, inspect });
    expect(child.getSnapshot()).toBe(child.getSnapshot());
    expect(child.guarded).toBe(false);
    createStack({ parent: child, signal, inspect }).getSnapshot();
    expect(inspect).not.toHaveBeenCalled();
    expect(getEventListeners(signal, 'abort')).toEqual([]);
  });

  test('is dismissed when it is read after an ancestor went', async () => {
    const root = createView();
    const make = () => createView({ parent: createView({ parent: root }) });
    const views = [make(), make(), make(), make()];
    root.dismiss();
    const handler = vi.fn();
    expect(views[0].getSnapshot()).toEqual({ phase: 'dismissed', reason: 'parent' });
    expect(views[1].signal.aborted).toBe(true);
    views[2].onDismiss(handler);
    expect(handler.mock.calls).toEqual([['parent']]);
    views[3].appear();
    expect(phaseOf(views[3])).toBe('dismissed');
  });
});

describe('memory', () => {
  /** Makes `count` things, and counts those that outlive collection. `make` returns each. */
  async function survivors(count, make) {
    const references = Array.from({ length: count }, () => make().map((it) => new WeakRef(it)));
    let left = Infinity;
    // The engine holds a closure for as long as it is optimizing it. A leak outlasts every try.
    for (let tries = 0; left > 0 && tries < 20; tries++) {
      await new Promise((resolve) => setTimeout(resolve, 50));
      globalThis.gc();
      left = references.flat().filter((reference) => reference.deref()).length;
    }
    return left;
  }

  test('10,000 children opened and dismissed under a living parent are all collected', async () => {
    const parent = createView();
    const { signal } = new AbortController();
    parent.appear();
    const left = await survivors(10_000, () => {
      // Held by the view's inner parts, which could outlive the handle.
      const onError = () => {};
      const child = createView({ parent, signal, onError });
      child.onDismiss(() => child);
      child.guard(() => !child);
      child.whileVisible(() => child);
      child.appear();
      child.dismiss();
      return [child, onError];
    });
    expect(left).toBe(0);
    expect(phaseOf(parent)).toBe('visible');
    expect(getEventListeners(signal, 'abort')).toEqual([]);
  }, 60_000);

  test('children that were only created are collected, and those listened to are kept', async () => {
    const parent = createView();
    const make = (use) => () => {
      const onError = () => {};
      use(createView({ parent, onError }));
      return [onError];
    };
    parent.appear();
    const handler = vi.fn();
    const read = make((view) => view.getSnapshot());
    const listened = make((view) => view.onDismiss(handler));
    expect(await survivors(100, read)).toBe(0);
    expect(await survivors(100, listened)).toBe(100);
    parent.dismiss();
    expect(handler).toHaveBeenCalledTimes(100);
  });

  test('screens popped from a living stack are collected', async () => {
    const stack = createStack();
    stack.push('root');
    const left = await survivors(200, () => {
      const screen = {};
      const view = stack.push(screen);
      void stack.pop();
      return [screen, view];
    });
    expect(left).toBe(0);
    expect(stack.getSnapshot().entries).toHaveLength(1);
  });
});
