import { createSignal } from 'solid-js';

/** Props with a signal each, as a parent would pass them, and the function that changes them. */
export function liveProps(first) {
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
