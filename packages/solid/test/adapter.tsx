import { hydrate, render } from '@solidjs/web';
import { Errored, flush } from 'solid-js';
import type { Adapter } from '../../../tests/conformance/index.ts';
import { liveProps } from './live-props.ts';

/** Drives these components. */
export function adapterOf(components): Adapter {
  return {
    render(name, container, first) {
      const [props, change] = liveProps(first);
      const Fixture = components[name];
      const errors = [];
      const settle = () => {
        flush();
        if (errors.length) throw errors.pop();
      };
      const unmount = render(
        () => (
          <Errored fallback={(error) => void errors.push(error())}>
            <Fixture {...props} />
          </Errored>
        ),
        container,
      );
      settle();
      return { update: (next) => (change(next), settle()), unmount };
    },
    hydrate(container, props) {
      // What HydrationScript leaves in a served page.
      globalThis._$HY = { events: [], completed: new WeakSet(), r: {}, fe() {} };
      return { unmount: hydrate(() => <components.Page {...props} />, container) };
    },
  };
}
