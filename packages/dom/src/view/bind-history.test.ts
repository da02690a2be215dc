import { createStack } from '@keelform/core';
import { expect, onTestFinished, test, vi } from 'vitest';
import { bound, expectAt, travel, url } from './history.fixture.js';
import { bindHistory } from './index.ts';

test('a push only covers, Back pops, and Forward makes a new view', async () => {
  const { stack, views } = bound(['list', 'detail']);
  expect([location.hash, views[0].getSnapshot().phase]).toEqual(['#detail', 'hidden']);
  await travel(-1);
  await expectAt(stack, ['list']);
  expect(views[1].getSnapshot()).toEqual({ phase: 'dismissed', reason: 'popped' });
  expect(history.state.own).toBe(1);
  await travel(1);
  await expectAt(stack, ['list', 'detail']);
  expect(stack.getSnapshot().entries[1].view.getSnapshot().phase).toBe('visible');
});

test('a jump of several entries pops them all, and a jump forward restores them', async () => {
  const { stack, views } = bound(['root', 'a', 'b', 'c']);
  await travel(-3);
  await expectAt(stack, ['root']);
  expect(views.map(({ signal }) => signal.aborted)).toEqual([false, true, true, true]);
  await travel(2);
  await expectAt(stack, ['root', 'a', 'b']);
});

test('a guard can refuse Back any number of times, and then allow it', async () => {
  const { stack, views } = bound(['list', 'detail']);
  const { length } = history;
  const guard = vi.fn(async () => false);
  views[1].guard(guard);
  for (const times of [1, 2]) {
    await travel(-1);
    await expectAt(stack, ['list', 'detail']);
    expect(guard).toHaveBeenCalledTimes(times);
  }
  guard.mockResolvedValue(true);
  await travel(-1);
  await expectAt(stack, ['list']);
  expect(history.length).toBe(length);
});

test('the address stays while a guard thinks, and a second Back joins its question', async () => {
  const { stack, views } = bound(['root', 'list', 'detail']);
  const answer = Promise.withResolvers();
  const guard = vi.fn(() => answer.promise);
  views[2].guard(guard);
  for (let press = 0; press < 2; press++) {
    await travel(-1);
    await expectAt(stack, ['root', 'list', 'detail']);
  }
  answer.resolve(true);
  await expectAt(stack, ['root', 'list']);
  expect(guard).toHaveBeenCalledOnce();
});

test('a guard may present its prompt on the stack', async () => {
  const { stack, views } = bound(['list', 'detail']);
  let prompt;
  views[1].guard(
    () => new Promise((resolve) => (prompt = stack.present('ask')).onDismiss(() => resolve(true))),
  );
  await travel(-1);
  await expectAt(stack, ['list', 'detail', 'ask']);
  prompt.dismiss();
  await expectAt(stack, ['list']);
});

test("the program's pops, replacements and pushes, made in one go, leave no stale entry", async () => {
  const { stack } = bound(['root', 'a', 'b']);
  void stack.pop();
  void stack.replace('c');
  stack.push('d');
  await expectAt(stack, ['root', 'c', 'd']);
  await travel(-1);
  await expectAt(stack, ['root', 'c']);
  await travel(-1);
  await expectAt(stack, ['root']);
});

test('Back skips a covered screen that was dismissed', async () => {
  const { stack, views } = bound(['root', 'a', 'b']);
  const landed = new Promise((resolve) => addEventListener('popstate', resolve, { once: true }));
  views[1].dismiss();
  await landed;
  await expectAt(stack, ['root', 'b']);
  await travel(-1);
  await expectAt(stack, ['root']);
});

test.each([
  ['does not reopen it', undefined, ['list']],
  ['reopens it if canRestore says so', () => true, ['list', 'sheet']],
])('Back closes a modal, and Forward %s', async (_, canRestore, screens) => {
  const { stack } = bound(['list'], { canRestore });
  stack.present('sheet');
  await travel(-1);
  await expectAt(stack, ['list']);
  await travel(1);
  await expectAt(stack, screens);
});

test('a link to a fragment stays on its screen, and a pop goes back past it', async () => {
  const { stack } = bound(['list', 'detail']);
  location.hash = 'section';
  await expectAt(stack, ['list', 'detail'], '#section');
  await travel(-1);
  await expectAt(stack, ['list', 'detail']);
  await travel(1);
  await expectAt(stack, ['list', 'detail'], '#section');
  await stack.pop();
  await expectAt(stack, ['list']);
});

test('binding again adds no entries, and after the clean-up Back does nothing', async () => {
  const { stack, unbind } = bound(['root', 'a', 'b']);
  const { length } = history;
  unbind();
  const unbindAgain = bindHistory(stack, { url });
  await travel(-1);
  await expectAt(stack, ['root', 'a']);
  expect(history.length).toBe(length);
  unbindAgain();
  await travel(-1);
  await expectAt(stack, ['root', 'a'], '#root');
});

test('an address that cannot be made is reported, and Back still pops', async () => {
  const reported = vi.spyOn(window, 'reportError').mockImplementation(() => {});
  onTestFinished(() => reported.mockRestore());
  const { stack } = bound(['list', 'bad'], {
    url: (screen) => (screen === 'bad' ? decodeURI('%') : url(screen)),
  });
  expect(reported.mock.calls.map(([{ name }]) => name)).toEqual(['URIError']);
  await travel(-1);
  await expectAt(stack, ['list']);
});

test('says what is wrong with its arguments', () => {
  expect(() => bindHistory(history)).toThrow('bindHistory needs a stack from createStack.');
  expect(() => bindHistory(createStack(), { url: '/' })).toThrow('url must be a function');
});
