import type { Cleanup, Field } from '@keelform/core';

/**
 * What a control shows of a field now: its text if it has a format, or else its value. A component
 * with a `toComponent` converts the value itself, and so is always given that.
 */
export function shownValue<T>(
  field: Field<T>,
  mapping?: { readonly toComponent?: unknown },
): T | string {
  const snapshot = field.getSnapshot();
  return field.format && !mapping?.toComponent ? snapshot.text : snapshot.value;
}

/** Gives a control the `inputmode` and `dir` of its field's format, unless its markup has them. */
export function adviseInput(element: Element, { format }: Field<unknown>): Cleanup {
  const added: string[] = [];
  for (const name of ['inputMode', 'dir'] as const) {
    const advice = format?.[name];
    if (!advice || element.hasAttribute(name)) continue;
    element.setAttribute(name, advice);
    added.push(name);
  }
  return () => added.forEach((name) => element.removeAttribute(name));
}
