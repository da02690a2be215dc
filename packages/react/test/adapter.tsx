import { createElement, Fragment } from 'react';
import { flushSync } from 'react-dom';
import { createRoot, hydrateRoot } from 'react-dom/client';
import type { Adapter } from '../../../tests/conformance/index.ts';

/** Drives these components, each inside `Mode`. */
export function adapterOf(components, Mode = Fragment): Adapter {
  const element = (name, props) => <Mode>{createElement(components[name], props)}</Mode>;
  return {
    render(name, container, props) {
      const errors = [];
      const root = createRoot(container, { onUncaughtError: (error) => errors.push(error) });
      function update(next) {
        flushSync(() => root.render(element(name, next)));
        if (errors.length) throw errors.pop();
      }
      function unmount() {
        root.unmount();
        if (errors.length) throw errors.pop();
      }
      update(props);
      return { update, unmount };
    },
    hydrate(container, props) {
      return new Promise((resolve) => {
        const expose = (owned) => {
          props.expose(owned);
          resolve(root);
        };
        const root = hydrateRoot(container, element('Page', { expose }));
      });
    },
  };
}
