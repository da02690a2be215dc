import { describe, expect, test, vi } from 'vitest';
import { click, fixture, press } from '../../../../tests/support/browser/index.ts';
import { observed } from './testing.ts';

describe('a guarded dialog behaves as one with no guard', () => {
  function guardedDialog(inside, answer = async () => true) {
    const dialog = fixture(`<dialog id="guarded">${inside}</dialog>`);
    dialog.showModal();
    const { view, stop } = observed(dialog);
    const guard = vi.fn(answer);
    view.guard(guard);
    return { dialog, guard, stop };
  }

  test('it closes with the value of requestClose', async () => {
    const { dialog, guard, stop } = guardedDialog('<input>');
    dialog.requestClose('later');
    await expect.poll(() => dialog.open).toBe(false);
    expect([dialog.returnValue, guard.mock.calls.length]).toEqual(['later', 1]);
    stop();
    expect(Object.hasOwn(dialog, 'requestClose')).toBe(false);
  });

  test('it closes with the value of a request-close button, but not of a refused one', async () => {
    const button =
      '<button commandfor="guarded" command="request-close" value="later">Close</button>';
    const refused = guardedDialog(button);
    refused.guard.mockResolvedValueOnce(false);
    await click(refused.dialog.firstChild);
    await press('Escape');
    await expect.poll(() => refused.dialog.open).toBe(false);
    expect([refused.dialog.returnValue, refused.guard.mock.calls.length]).toEqual(['', 2]);
    refused.dialog.remove();

    const { dialog } = guardedDialog(button);
    await click(dialog.firstChild);
    await expect.poll(() => dialog.open).toBe(false);
    expect(dialog.returnValue).toBe('later');
  });

  test('Escape goes to a CloseWatcher inside it first', async () => {
    const { dialog, guard } = guardedDialog('<button>Menu</button>', async () => false);
    const closeMenu = vi.fn();
    dialog.firstChild.onclick = () => (new CloseWatcher().onclose = closeMenu);
    await click(dialog.firstChild);
    await press('Escape');
    expect([closeMenu.mock.calls.length, guard.mock.calls.length]).toEqual([1, 0]);
    await press('Escape', 'Escape');
    expect([guard.mock.calls.length, dialog.open]).toEqual([2, true]);
    await expect.poll(() => dialog.hasAttribute('closedby')).toBe(false);
  });

  test("Escape on the guard's own prompt closes only that, however often", async () => {
    const prompt = fixture('<dialog><button>Stay</button></dialog>');
    const { dialog, guard } = guardedDialog('<input>', () => {
      prompt.showModal();
      return new Promise((resolve) => (prompt.onclose = () => resolve(false)));
    });
    for (const times of [1, 2, 3]) {
      await press('Escape');
      expect(prompt.open).toBe(true);
      await press('Escape');
      await expect.poll(() => guard.mock.settledResults.at(-1)?.type).toBe('fulfilled');
      expect([guard.mock.calls.length, prompt.open, dialog.open]).toEqual([times, false, true]);
    }
  });
});
