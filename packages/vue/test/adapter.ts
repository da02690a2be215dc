import { createApp, createSSRApp, h, nextTick, shallowRef } from 'vue';
import type { Adapter } from '../../../tests/conformance/index.ts';

/** Drives these components, in an app with these plugins. */
export function adapterOf(components, ...plugins): Adapter {
  return {
    render(name, container, first) {
      const props = shallowRef(first);
      const app = createApp(() => h(components[name], props.value));
      for (const plugin of plugins) app.use(plugin);
      app.mount(container);
      return {
        update(next) {
          props.value = next;
          return nextTick();
        },
        unmount: () => app.unmount(),
      };
    },
    hydrate(container, props) {
      const app = createSSRApp(components.Page, props);
      app.mount(container);
      return app;
    },
  };
}
