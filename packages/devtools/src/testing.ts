import { onTestFinished } from 'vitest';
import { devtools } from './index.ts';

export const panel = (): ShadowRoot | null | undefined =>
  document.querySelector('keelform-devtools')?.shadowRoot;

/** The text of each element of the panel that `selector` finds. */
export const texts = (selector: string): string[] =>
  Array.from(panel()?.querySelectorAll(selector) ?? [], ({ textContent }) => textContent);

/** Shows a store until the test ends. */
export const show = (...args: Parameters<typeof devtools>): void =>
  onTestFinished(devtools(...args));
