import { onTestFinished } from 'vitest';

/** Adds markup to the page until the test ends, and returns its first element. */
export function fixture(html: string): Element {
  const host = document.body.appendChild(document.createElement('div'));
  onTestFinished(() => host.remove());
  host.innerHTML = html;
  if (!host.firstElementChild) throw new Error(`There is no element in "${html}".`);
  return host.firstElementChild;
}
