import { describe, expect, test, vi } from 'vitest';
import { click, fixture, nextFrame, press } from '../../../../tests/support/browser/index.ts';
import { observed, settled } from './testing.ts';

const CLOSED = ['appear', 'disappear', 'dismiss closed'];

describe.each([
  ['a modal dialog', '<dialog><p>a</p></dialog>', 'showModal', 'close'],
  ['a plain dialog', '<dialog><p>a</p></dialog>', 'show', 'close'],
  ['a popover', '<div popover><p>a</p></div>', 'showPopover', 'hidePopover'],
])('%s', (_, html, open, close) => {
  test('waits to be opened, and on closing dismisses its view and those inside', async () => {
    const element = fixture(html);
    const views = [observed(element), observed(element.firstChild)];
    await nextFrame();
    expect(views.map(({ phase }) => phase())).toEqual(['created', 'created']);
    element[open]();
    await expect.poll(() => views.map(({ log }) => log)).toEqual([['appear'], ['appear']]);
    element[close]();
    await settled();
    expect(views.map(({ log }) => log)).toEqual([CLOSED, CLOSED]);
  });

  test('reopened at once dismisses the old view, and its late events spare the new', async () => {
    const element = fixture(html);
    element[open]();
    const old = observed(element);
    element[close]();
    element[open]();
    const fresh = observed(element);
    await nextFrame();
    await nextFrame();
    expect([old.log, fresh.log]).toEqual([CLOSED, ['appear']]);
  });

  test('dismisses its view when removed while open', async () => {
    const element = fixture(html);
    element[open]();
    const { log } = observed(element);
    element.remove();
    await settled();
    expect(log).toEqual(['appear', 'disappear', 'dismiss detached']);
  });

  test('spares a view that was moved out before it closed', async () => {
    const element = fixture(html);
    element[open]();
    const moved = observed(element.firstChild);
    fixture('<div></div>').append(moved.element);
    element[close]();
    await nextFrame();
    expect(moved.log).toEqual(['appear']);
  });
});

describe('Escape', () => {
  function openDialog(inside = '') {
    const dialog = fixture(`<dialog><input>${inside}</dialog>`);
    dialog.showModal();
    return { dialog, ...observed(dialog) };
  }

  test('closes a dialog that has no guard', async () => {
    const { log } = openDialog();
    await press('Escape');
    await expect.poll(() => log).toEqual(CLOSED);
  });

  test('asks the guard every time, and closes only once it agrees', async () => {
    const { dialog, view, log } = openDialog();
    const guard = vi.fn(async () => false);
    view.guard(guard);
    await press('Escape', 'Escape', 'Escape');
    document.activeElement.blur();
    await press('Escape', 'Escape');
    expect([guard.mock.calls.length, dialog.open, log]).toEqual([5, true, ['appear']]);
    guard.mockResolvedValue(true);
    await press('Escape');
    await expect.poll(() => log).toEqual(CLOSED);
    expect(dialog.open).toBe(false);
  });

  test('pressed again during the question asks nothing more, nor do nested views', async () => {
    const { dialog, view } = openDialog();
    const inner = observed(dialog.firstChild, { parent: view });
    const answer = Promise.withResolvers();
    const guard = vi.fn(() => answer.promise);
    inner.view.guard(guard);
    await press('Escape', 'Escape');
    expect(dialog.open).toBe(true);
    answer.resolve(true);
    await settled();
    expect([guard.mock.calls.length, dialog.open, inner.phase()]).toEqual([1, false, 'dismissed']);
  });

  test('is asked about even when the page stops the key from bubbling', async () => {
    const { dialog, view } = openDialog();
    const guard = vi.fn(() => false);
    view.guard(guard);
    dialog.addEventListener('keydown', (event) => event.stopPropagation());
    await click(dialog.firstChild);
    await press('Escape');
    expect([guard.mock.calls.length, dialog.open]).toEqual([1, true]);
  });

  test("asks nobody when the page's own listener refuses it", async () => {
    const { dialog, view } = openDialog();
    const guard = vi.fn(() => true);
    view.guard(guard);
    dialog.addEventListener('cancel', (event) => event.preventDefault());
    await press('Escape');
    expect([guard.mock.calls.length, dialog.open]).toEqual([0, true]);
  });

  test.each([
    ['dialog', '<dialog><button>b</button></dialog>', 'showModal'],
    ['popover', '<div popover>b</div>', 'showPopover'],
  ])('under another %s asks only if the browser would close the dialog', async (_, html, open) => {
    async function escapeFromAbove(guard) {
      const { dialog, view } = openDialog(html);
      if (guard) view.guard(guard);
      await click(dialog.firstChild);
      dialog.lastChild[open]();
      const above = observed(dialog.lastChild);
      await press('Escape');
      await expect.poll(() => above.log).toEqual(CLOSED);
      const stayed = dialog.open;
      dialog.close();
      return stayed;
    }
    // WebKit closes a popover and the dialog below it with one press.
    const questions = (await escapeFromAbove()) ? 0 : 1;
    const guard = vi.fn(() => false);
    expect(await escapeFromAbove(guard)).toBe(true);
    expect(guard).toHaveBeenCalledTimes(questions);
  });

  test('is not what a file picker means by its cancel event', () => {
    const { dialog, view } = openDialog();
    const guard = vi.fn(() => true);
    view.guard(guard);
    dialog.firstChild.dispatchEvent(new Event('cancel', { bubbles: true, cancelable: true }));
    expect(guard).not.toHaveBeenCalled();
  });

  test('answered late does not close a dialog that has been reopened since', async () => {
    const { dialog, view, log } = openDialog();
    view.guard(() => new Promise(() => {}));
    await press('Escape');
    dialog.close();
    dialog.showModal();
    const fresh = observed(dialog);
    await nextFrame();
    expect([log, fresh.log, dialog.open]).toEqual([CLOSED, ['appear'], true]);
  });
});
