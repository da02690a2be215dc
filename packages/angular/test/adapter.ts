import { createComponent, provideZonelessChangeDetection, signal } from '@angular/core';
import {
  bootstrapApplication,
  createApplication,
  provideClientHydration,
} from '@angular/platform-browser';
import { expect } from 'vitest';
import type { Adapter } from '../../../tests/conformance/index.ts';
import { Page, PROPS } from './fixtures.ts';
import { routing } from './routing.ts';

/** Drives these components, each in a zoneless application of its own. */
export function adapterOf(components, routes = []): Adapter {
  return {
    async render(name, container, first) {
      const props = signal(first);
      const app = await createApplication({
        providers: [
          { provide: PROPS, useValue: props },
          routing(routes),
          provideZonelessChangeDetection(),
        ],
      });
      try {
        const { hostView } = createComponent(components[name], {
          environmentInjector: app.injector,
          hostElement: container.appendChild(document.createElement('div')),
        });
        app.attachView(hostView);
      } catch (error) {
        app.destroy();
        throw error;
      }
      await app.whenStable();
      return {
        update(next) {
          props.set(next);
          return app.whenStable();
        },
        unmount: () => app.destroy(),
      };
    },

    async hydrate(container, props) {
      // Angular looks for the server's mark among the children of the body.
      const mark = document.body.appendChild(container.firstChild);
      const app = await bootstrapApplication(Page, {
        providers: [
          { provide: PROPS, useValue: () => props },
          provideClientHydration(),
          provideZonelessChangeDetection(),
        ],
      });
      await app.whenStable();
      mark.remove();
      expect(container.querySelector('[ngh]')).toBe(null);
      return { unmount: () => app.destroy() };
    },
  };
}
