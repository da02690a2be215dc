import { batch, sharedConfig } from 'solid-js';
import { hydrate, render } from 'solid-js/web';
import { liveProps } from '../../../packages/solid/test/live-props.ts';
import type { Adapter } from '../../conformance/index.ts';

/** Drives these components. */
export function adapterOf(components): Adapter {
  return {
    render(name, container, first) {
      const [props, change] = liveProps(first);
      const Fixture = components[name];
      const unmount = render(() => <Fixture {...props} />, container);
      return { update: (next) => batch(() => change(next)), unmount };
    },
    hydrate(container, props) {
      // An event in an earlier test has told Solid that this page is past hydration.
      sharedConfig.done = false;
      // What HydrationScript leaves in a served page.
      globalThis._$HY = { events: [], completed: new WeakSet(), r: {}, fe() {} };
      return { unmount: hydrate(() => <components.Page {...props} />, container) };
    },
  };
}
