import { createTextField } from '@keelform/core';
import { expect, test, vi } from 'vitest';
import { createSSRApp, h, withDirectives } from 'vue';
import { renderToString } from 'vue/server-renderer';
import { useField, vControl } from './index.ts';

test('renders what an async setup loaded, and lets go of a store that outlives the request', async () => {
  const field = createTextField({ initial: 'Before' });
  const unsubscribe = vi.fn();
  const store = {
    getSnapshot: () => field.getSnapshot(),
    subscribe(listener) {
      const subscription = field.subscribe(listener);
      return { unsubscribe: unsubscribe.mockImplementation(subscription.unsubscribe) };
    },
  };
  const app = createSSRApp({
    async setup() {
      const state = useField(store);
      const before = state.value.value;
      field.set(await Promise.resolve('<Loaded>'));
      const textarea = () => withDirectives(h('textarea'), [[vControl, field]]);
      return () => h('p', [textarea(), `${before} ${state.value.value}`]);
    },
  });
  expect(await renderToString(app)).toBe(
    '<p><textarea>&lt;Loaded&gt;</textarea>Before &lt;Loaded&gt;</p>',
  );
  expect(unsubscribe).toHaveBeenCalledOnce();
});
