import { describe, expect, test, vi } from 'vitest';
import { createStack, createView } from './index.ts';
import { logged, phaseOf, prompt, settled } from './testing.ts';

/** A stack that holds `names`, and a log of what happens to its screens from here on. */
function stackOf(names, options) {
  const log = [];
  const setup = ({ screen, view }) => logged(log, screen, view);
  const stack = createStack({ setup, ...options });
  const views = names.map((name) => stack.push(name));
  const screens = () => stack.getSnapshot().entries.map(({ screen }) => screen);
  log.length = 0;
  return { stack, log, views, screens };
}

describe('push and pop', () => {
  test('a push only covers, and a pop dismisses', async () => {
    const { stack, log } = stackOf(['list']);
    const detail = stack.push('detail');
    expect(await stack.pop()).toBe(true);
    expect(log).toEqual([
      'list disappear',
      'detail appear',
      'detail disappear',
      'detail dismiss',
      'list appear',
    ]);
    expect(detail.getSnapshot().reason).toBe('popped');
  });

  test('never pops the root', async () => {
    const { stack, log } = stackOf(['list']);
    expect(stack.getSnapshot().canPop).toBe(false);
    expect([await stack.pop(), stack.beginPop()]).toEqual([false, undefined]);
    expect(await stack.popToRoot()).toBe(true);
    expect(await createStack().pop()).toBe(false);
    expect(log).toEqual([]);
  });

  test('the active tab disappears under a pushed screen, and later reappears', async () => {
    const { stack, views } = stackOf(['tabs']);
    const log = [];
    logged(log, 'other', createView({ parent: views[0] }));
    logged(log, 'active', createView({ parent: views[0] })).appear();
    stack.push('detail');
    expect(log).toEqual(['active appear', 'active disappear']);
    await stack.pop();
    expect(log).toEqual(['active appear', 'active disappear', 'active appear']);
  });

  test('popping to the root dismisses each screen once, covered ones too', async () => {
    const { stack, log } = stackOf(['root', 'a', 'b', 'c']);
    expect(await stack.popToRoot()).toBe(true);
    expect(log).toEqual(['c disappear', 'c dismiss', 'b dismiss', 'a dismiss', 'root appear']);
  });

  test('pops to a screen, but not to one that has gone', async () => {
    const { stack, views, screens } = stackOf(['root', 'a', 'b', 'c']);
    expect(await stack.popTo(views[1])).toBe(true);
    expect(await stack.popTo(views[2])).toBe(false);
    expect(screens()).toEqual(['root', 'a']);
  });

  test('replaces the top without showing the screen below', async () => {
    const { stack, log, views } = stackOf(['root', 'a']);
    expect(phaseOf(await stack.replace('b'))).toBe('visible');
    expect(log).toEqual(['a disappear', 'a dismiss', 'b appear']);
    expect(views[1].getSnapshot().reason).toBe('replaced');
  });

  test('drops a screen whose view is dismissed, even a covered one', () => {
    const { log, views, screens } = stackOf(['root', 'a', 'b']);
    views[1].dismiss();
    expect(screens()).toEqual(['root', 'b']);
    views[2].dismiss();
    expect(log).toEqual(['a dismiss', 'b disappear', 'b dismiss', 'root appear']);
  });

  test('tells its subscribers after screens leave and before others appear', () => {
    const { stack, log } = stackOf(['root', 'a']);
    stack.subscribe(({ entries }) => log.push(`render ${entries.length}`));
    void stack.pop();
    expect(log).toEqual(['a disappear', 'a dismiss', 'render 1', 'root appear']);
  });

  test('lets a handler navigate, with no appearance in between', () => {
    const { stack, log, views } = stackOf(['root', 'a']);
    views[1].onDismiss(() => stack.push('b'));
    void stack.pop();
    expect(log).toEqual(['a disappear', 'a dismiss', 'b appear']);
  });

  test("keeps a screen covered whatever its element's host reports", () => {
    const { stack, views } = stackOf(['root', 'a']);
    views[0].appear();
    views[1].disappear();
    expect(views.map(phaseOf)).toEqual(['hidden', 'hidden']);
    void stack.pop();
    expect(phaseOf(views[0])).toBe('visible');
  });

  test('refuses bad input, and says what to pass', async () => {
    const { stack, screens } = stackOf(['root']);
    expect(() => stack.push(createView())).toThrow('A stack makes its own views.');
    expect(() => stack.present('a', { covers: 'no' })).toThrow('covers must be a boolean');
    await expect(stack.popTo('root')).rejects.toThrow('view must be the view of one of');
    expect(() => createStack({ setup: 1 })).toThrow('setup must be a function');
    expect(screens()).toEqual(['root']);
  });
});

describe('modals', () => {
  test('cover the screen below unless told not to', async () => {
    const { stack, log } = stackOf(['root']);
    const sheet = stack.present('sheet', { covers: false });
    stack.present('full');
    expect(log).toEqual(['sheet appear', 'sheet disappear', 'root disappear', 'full appear']);
    await stack.popToRoot();
    expect(sheet.getSnapshot().reason).toBe('closed');
  });

  test('go before their presenter, with what was pushed in them', () => {
    const { stack, log, views } = stackOf(['root', 'a']);
    stack.present('sheet');
    stack.push('inner');
    log.length = 0;
    views[1].dismiss();
    expect(log).toEqual([
      'inner disappear',
      'inner dismiss',
      'sheet dismiss',
      'a dismiss',
      'root appear',
    ]);
  });

  test('can be popped from a stack that has no root', async () => {
    const { stack, screens } = stackOf([]);
    stack.present('sheet');
    expect(await stack.pop()).toBe(true);
    expect(screens()).toEqual([]);
  });
});

describe('guards', () => {
  test('are each asked once, top first, before anything goes', async () => {
    const { stack, log, views } = stackOf(['root', 'a', 'b']);
    const [a, b, sheet] = [views[1], views[2], stack.present('sheet')].map(prompt);
    log.length = 0;
    const went = stack.popToRoot();
    for (const guard of [sheet, b]) await guard.answer(true);
    await a.answer(false);
    expect(await went).toBe(false);
    expect([a, b, sheet].map(({ asked }) => asked.length)).toEqual([1, 1, 1]);
    expect(log).toEqual([]);
  });

  test('can refuse a replacement', async () => {
    const { stack, views, screens } = stackOf(['root']);
    views[0].guard(() => false);
    expect(await stack.replace('other')).toBeUndefined();
    expect(screens()).toEqual(['root']);
  });

  test('make two pops at once one question and one pop', async () => {
    const { stack, views, screens } = stackOf(['root', 'a', 'b']);
    const guard = prompt(views[2]);
    const pops = [stack.pop(), stack.pop()];
    await guard.answer(true);
    expect(await Promise.all(pops)).toEqual([true, true]);
    expect([guard.asked.length, screens()]).toEqual([1, ['root', 'a']]);
  });

  test('let go the screen that was asked, not one pushed since', async () => {
    const { stack, views, screens } = stackOf(['root', 'a']);
    const guard = prompt(views[1]);
    void stack.pop();
    stack.push('b');
    await guard.answer(true);
    expect(screens()).toEqual(['root', 'b']);
  });

  test.each([
    ['a pop', (stack) => stack.pop()],
    ['a swipe', (stack) => stack.beginPop().finish()],
  ])('may present their prompt on the same stack during %s', async (_, leave) => {
    const { stack, views, screens } = stackOf(['root', 'a']);
    views[1].guard(
      () =>
        new Promise((resolve) => stack.present('ask').onDismiss((why) => resolve(why === 'yes'))),
    );
    const went = leave(stack);
    expect(screens()).toEqual(['root', 'a', 'ask']);
    stack.getSnapshot().entries[2].view.dismiss('yes');
    expect([await went, screens()]).toEqual([true, ['root']]);
  });
});

describe('an interactive pop', () => {
  test('when cancelled dismisses nothing, and the work goes on', async () => {
    const { stack, log, views } = stackOf(['list', 'detail']);
    const work = vi.fn();
    views[1].whileVisible(work);
    const swipe = stack.beginPop();
    expect([stack.getSnapshot().phase, stack.beginPop()]).toEqual(['popping', undefined]);
    swipe.cancel();
    expect(await swipe.finish()).toBe(false);
    expect(log).toEqual(['list appear', 'list disappear']);
    expect(work.mock.calls.map(([signal]) => signal.aborted)).toEqual([false]);
    expect([views[1].signal.aborted, stack.getSnapshot().phase]).toEqual([false, 'idle']);
  });

  test('when finished pops once, and the screen below appears once', async () => {
    const { stack, log } = stackOf(['root', 'list', 'detail']);
    const swipe = stack.beginPop();
    expect(await Promise.all([swipe.finish(), swipe.finish()])).toEqual([true, true]);
    expect(log).toEqual(['list appear', 'detail disappear', 'detail dismiss']);
  });

  test('springs back when a guard refuses, or when cancelled during the question', async () => {
    const { stack, views } = stackOf(['list', 'detail']);
    const guard = prompt(views[1]);
    const refused = stack.beginPop().finish();
    await guard.answer(false);
    const swipe = stack.beginPop();
    const withdrawn = swipe.finish();
    swipe.cancel();
    await guard.answer(true);
    expect([await refused, await withdrawn]).toEqual([false, false]);
    expect(views.map(phaseOf)).toEqual(['hidden', 'visible']);
  });

  test('is ended by a push, and its handle cannot touch a later one', async () => {
    const { stack, screens } = stackOf(['list', 'detail']);
    const stale = stack.beginPop();
    stack.push('other');
    stack.beginPop();
    stale.cancel();
    expect(await stale.finish()).toBe(false);
    expect([stack.getSnapshot().phase, screens().length]).toEqual(['popping', 3]);
  });
});

describe("a stack's own life", () => {
  test('hides and shows with its parent, and ends with it, top first', async () => {
    const parent = createView();
    parent.appear();
    const { stack, log } = stackOf(['root', 'a'], { parent });
    logged(log, 'parent', parent);
    stack.subscribe(vi.fn(), () => log.push('end'));
    parent.disappear();
    parent.appear();
    expect(log.splice(0)).toEqual(['a disappear', 'parent disappear', 'parent appear', 'a appear']);
    parent.dismiss();
    await settled();
    expect(log.slice(2)).toEqual(['a dismiss', 'root dismiss', 'end', 'parent dismiss']);
    expect(stack.getSnapshot()).toEqual({ phase: 'disposed', entries: [], canPop: false });
  });

  test("is asked when its parent's dismissal is requested", async () => {
    const parent = createView();
    stackOf(['root', 'a'], { parent }).views[0].guard(() => false);
    expect(await parent.requestDismiss()).toBe(false);
  });

  test('once disposed, gives views that are already dismissed', async () => {
    const { stack, views, screens } = stackOf(['root']);
    views[0].guard(() => false);
    stack.dispose();
    expect([views[0], stack.push('late')].map(phaseOf)).toEqual(['dismissed', 'dismissed']);
    expect([await stack.replace('late'), screens()]).toEqual([undefined, []]);
    expect(createStack({ signal: AbortSignal.abort() }).getSnapshot().phase).toBe('disposed');
  });
});
