import { createStack } from '@keelform/core';
import { expect, onTestFinished } from 'vitest';
import { bindHistory } from './index.ts';

const home = location.href;
export const url = (screen) => `#${screen}`;

export function bound(names, options) {
  history.pushState({ own: 1 }, '', home);
  const stack = createStack();
  const unbind = bindHistory(stack, { url, ...options });
  const views = names.map((name) => stack.push(name));
  onTestFinished(() => {
    stack.dispose();
    history.replaceState(null, '', home);
  });
  return { stack, views, unbind };
}

/** Waits for the stack to hold `screens`, and for the address and the history to have followed. */
export async function expectAt(stack, screens, hash = url(screens.at(-1))) {
  const read = () => ({
    screens: stack.getSnapshot().entries.map(({ screen }) => screen),
    hash: location.hash,
  });
  await expect.poll(read).toEqual({ screens, hash });
}

/** Presses Back or Forward, and waits for the browser to get there. */
export function travel(delta) {
  const landed = new Promise((resolve) => addEventListener('popstate', resolve, { once: true }));
  history.go(delta);
  return landed;
}
