// WebKit allows a page 100 writes to its history in ten seconds, which the other tests use up.
import { describe, expect, test, vi } from 'vitest';
import { bound, expectAt, travel } from './history.fixture.js';

test('Back asks again straight after a refusal that the prompt has yet to deliver', async () => {
  const { stack, views } = bound(['list', 'detail']);
  const answers = [];
  views[1].guard(() => new Promise((resolve) => answers.push(resolve)));
  await travel(-1);
  await expectAt(stack, ['list', 'detail']);
  // As a dialog's `close` event does on a busy machine, the answer comes a frame after the Back.
  const refuseLate = () => requestAnimationFrame(() => answers[0](false));
  addEventListener('popstate', refuseLate, { once: true });
  await travel(-1);
  await expect.poll(() => answers.length).toBe(2);
  answers[1](true);
  await expectAt(stack, ['list']);
});

const older = new Proxy(window, {
  get(_, key) {
    if (key === 'navigation') return undefined;
    return typeof window[key] === 'function' ? window[key].bind(window) : window[key];
  },
});

describe.each([
  ['with', window],
  ['without', older],
])("after the page's own replaceState, %s the Navigation API", (_, host) => {
  // Addresses with a fragment would pass for links within the page.
  const options = { url: () => undefined, window: host };
  const depth = () => expect.poll(() => history.state?.keelform.depths.length);

  test('Back pops one screen', async () => {
    const { stack } = bound(['root', 'a'], options);
    history.replaceState(null, '');
    stack.push('b');
    await travel(-1);
    await expectAt(stack, ['root', 'a'], '');
  });

  test('a refused Back is undone, and asks once', async () => {
    const { stack, views } = bound(['root', 'a', 'b'], options);
    const guard = vi.fn(() => false);
    views[2].guard(guard);
    history.replaceState({ own: 2 }, '');
    await travel(-1);
    await depth().toBe(3);
    await expectAt(stack, ['root', 'a', 'b'], '');
    expect([guard.mock.calls.length, history.state.own]).toEqual([1, 2]);
  });

  test('Forward brings the screen back', async () => {
    const { stack } = bound(['root', 'a', 'b'], options);
    history.replaceState(null, '');
    await travel(-1);
    await expectAt(stack, ['root', 'a'], '');
    await travel(1);
    await expectAt(stack, ['root', 'a', 'b'], '');
  });
});

test("a state of the page's own that has no room for a mark is left alone, and Back pops one", async () => {
  const { stack } = bound(['root', 'a'], { url: () => undefined });
  history.replaceState('own', '');
  stack.push('b');
  await travel(-1);
  await expectAt(stack, ['root', 'a'], '');
  expect(history.state).toBe('own');
});
