import { from, lastValueFrom, toArray } from 'rxjs';
import * as v from 'valibot';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { waitFor } from 'xstate';
import { memoryStorage } from '../draft/testing.ts';
import * as core from '../index.ts';

const schema = v.object({ name: v.string(), tags: v.array(v.string()) });

/** Each gives a store that `signal` ends, and a way to change it. */
const stores = {
  view(signal) {
    const view = core.createView({ signal });
    return [view, view.appear];
  },
  'store of your own'(signal) {
    const { getSnapshot, subscribe, appear } = core.createView({ signal });
    const own = {
      getSnapshot,
      subscribe: (listener, onEnd) => subscribe((it) => listener(it), onEnd),
    };
    return [core.toObservableStore(own), appear];
  },
  field(signal) {
    const field = core.createField({ initial: 1, signal });
    return [field, () => field.input(2)];
  },
  'text field'(signal) {
    const field = core.createTextField({ signal });
    return [field, () => field.input('a')];
  },
  form(signal) {
    const form = core.createForm({ schema, signal });
    return [form, () => form.field('name').input('a')];
  },
  list(signal) {
    const list = core.createForm({ schema, signal }).list('tags');
    return [list, () => list.append('a')];
  },
  draft(signal) {
    const form = core.createForm({ schema, signal });
    const draft = core.persistDraft(form, { key: 'draft', storage: memoryStorage() });
    return [draft, () => form.field('name').input('a')];
  },
  'row of steps'(signal) {
    const steps = core.createSteps(core.createForm({ schema, signal }), [{ id: 'a' }, { id: 'b' }]);
    return [steps, steps.next];
  },
  stack(signal) {
    const stack = core.createStack({ signal });
    return [stack, () => stack.push('home')];
  },
  refresh(signal) {
    const refresh = core.createRefresh({ onRefresh() {}, signal });
    return [refresh, () => refresh.pull(10)];
  },
  widget(signal) {
    const widget = core.mount(core.representable({ make: () => ({}) }), {}, { signal });
    return [widget, () => widget.update(core.representable({ make: () => new Promise(() => {}) }))];
  },
};

describe.each(Object.keys(stores))('a %s', (name) => {
  function start() {
    const controller = new AbortController();
    const [store, change] = stores[name](controller.signal);
    return { store, change, end: () => controller.abort() };
  }

  it("gives RxJS's from what a listener hears, and completes", async () => {
    const { store, change, end } = start();
    const heard = [];
    store.subscribe((snapshot) => heard.push(snapshot));
    const all = lastValueFrom(from(store).pipe(toArray()));
    await change();
    end();
    expect(heard).not.toEqual([]);
    expect(await all).toEqual(heard);
  });

  it('takes an observer, until it unsubscribes', async () => {
    const { store, change, end } = start();
    const [staying, leaving] = [1, 2].map(() => ({ next: vi.fn(), complete: vi.fn() }));
    store.subscribe(staying);
    store.subscribe(leaving).unsubscribe();
    await change();
    expect(staying.next).toHaveBeenLastCalledWith(store.getSnapshot());
    end();
    expect(staying.complete).toHaveBeenCalledOnce();
    expect(leaving.next).not.toHaveBeenCalled();
    expect(leaving.complete).not.toHaveBeenCalled();
  });

  it("resolves XState's waitFor on a change, and rejects it at the end", async () => {
    const { store, change, end } = start();
    const first = store.getSnapshot();
    const changed = waitFor(store, (snapshot) => snapshot !== first);
    const never = waitFor(store, () => false);
    await change();
    expect(await changed).not.toBe(first);
    end();
    await expect(never).rejects.toThrow('terminated');
  });
});

it('answers to Symbol.observable where a polyfill defines it, and still to the older key', () => {
  Symbol.observable = Symbol('observable');
  onTestFinished(() => void delete Symbol.observable);
  const view = core.createView();
  expect(view[Symbol.observable]()).toBe(view);
  expect(view['@@observable']()).toBe(view);
});

it.each([undefined, null, 'text', {}, { next: 1 }])('refuses %j as a listener', (listener) => {
  expect(() => core.createView().subscribe(listener)).toThrow('a function or an observer');
});
