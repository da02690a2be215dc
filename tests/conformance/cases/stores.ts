import { createTextField, rules } from '@keelform/core';
import { expect, test } from 'vitest';
import { recorder, settle, show, untracked } from '../harness.ts';

/** A store that knows how many listen to it. */
function counted(store) {
  const listeners = new Set();
  return {
    listeners,
    getSnapshot: () => store.getSnapshot(),
    subscribe(listener, onEnd) {
      const subscription = store.subscribe(listener, onEnd);
      listeners.add(subscription);
      return {
        unsubscribe() {
          listeners.delete(subscription);
          subscription.unsubscribe();
        },
      };
    },
  };
}

export function stores(adapter) {
  test('useStore renders again only when the selected part changes', async () => {
    const store = createTextField();
    const { track, take } = recorder();
    const selector = ({ dirty }) => (dirty ? 'edited' : 'clean');
    const page = await show(adapter, 'Selected', { store, selector, track });
    expect(page.get('output').textContent).toBe('clean');
    store.input('a');
    await settle();
    expect(page.get('output').textContent).toBe('edited');
    take();
    store.input('ab');
    await settle();
    expect(take()).toEqual([]);
  });

  test('useStore follows another store, and lets go of each', async () => {
    const [first, second] = ['one', 'two'].map((initial) => createTextField({ initial }));
    const [a, b] = [counted(first), counted(second)];
    const selector = ({ value }) => value;
    const page = await show(adapter, 'Selected', { store: a, selector, track: untracked });
    await page.update({ store: b });
    expect(page.get('output').textContent).toBe('two');
    expect(a.listeners.size).toBe(0);
    second.set('three');
    await settle();
    expect(page.get('output').textContent).toBe('three');
    await page.unmount();
    expect(b.listeners.size).toBe(0);
  });

  test('useField shows the value, and the errors once they are due', async () => {
    const field = createTextField({ rules: [rules.minLength(3, { message: 'Too short' })] });
    const page = await show(adapter, 'Input', { field, track: untracked });
    field.input('ab');
    await settle();
    expect([page.get('output').textContent, page.get('p').textContent]).toEqual(['ab', '']);
    field.blur();
    await settle();
    expect(page.get('p').textContent).toBe('Too short');
  });
}
