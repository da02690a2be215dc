import { beforeEach, expect, onTestFinished, vi } from 'vitest';
import { fixture, nextFrame } from '../support/browser/index.ts';

/** Waits until the framework has rendered, and has rendered what that caused. */
export async function settle() {
  await nextFrame();
  await nextFrame();
}

/** Fails each test that leaves a warning or an error in the console. */
export function forbidWarnings() {
  beforeEach(() => {
    const spies = ['warn', 'error'].map((level) => vi.spyOn(console, level));
    return async () => {
      await settle();
      const calls = spies.flatMap((spy) => spy.mock.calls);
      for (const spy of spies) spy.mockRestore();
      expect(calls).toEqual([]);
    };
  });
}

/** Mounts a fixture until the test ends. `update` takes only the props that change. */
export async function show(adapter, name, props) {
  const container = fixture('<div></div>');
  let rendered = await adapter.render(name, container, props);
  async function unmount() {
    const leaving = rendered;
    rendered = undefined;
    await leaving?.unmount();
    await settle();
  }
  onTestFinished(unmount);
  await settle();
  return {
    get: (selector) => container.querySelector(selector),
    all: (selector) => [...container.querySelectorAll(selector)],
    async update(changes) {
      await rendered.update((props = { ...props, ...changes }));
      await settle();
    },
    unmount,
  };
}

/** A log, and the `log` and `track` props that write to it. `take` empties it. */
export function recorder() {
  const lines = [];
  return {
    log: (line) => void lines.push(line),
    track(label, value) {
      lines.push(label);
      return value;
    },
    take: () => lines.splice(0),
  };
}

export const untracked = (_, value) => value;

export function hasEnded(store) {
  let ended = false;
  store.subscribe(Boolean, () => (ended = true)).unsubscribe();
  return ended;
}

/** The text of a control, with `|` at the caret. */
export const withCaret = ({ value, selectionEnd }) =>
  `${value.slice(0, selectionEnd)}|${value.slice(selectionEnd)}`;

export function placeCaret(control, at) {
  control.focus();
  control.setSelectionRange(at, at);
}
