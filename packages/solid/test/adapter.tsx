import { hydrate, render } from '@solidjs/web';
import { createSignal, Errored, flush } from 'solid-js';
import type { Adapter } from '../../../tests/conformance/index.ts';

/** Props with a signal each, as a parent would pass them, and the function that changes them. */
function liveProps(first) {
  const signals = Object.keys(first).map((key) => [
    key,
    createSignal({ value: first[key] }, { equals: (a, b) => a.value === b.value }),
  ]);
  const props = {};
  for (const [key, [read]] of signals) {
    Object.defineProperty(props, key, { get: () => read().value, enumerable: true });
  }
  return [props, (next) => signals.forEach(([key, [, write]]) => write({ value: next[key] }))];
}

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
