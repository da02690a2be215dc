import type { Cleanup } from '@keelform/core';

/** Sets an inline style, and returns what puts the earlier one back. */
export function overrideStyle({ style }: HTMLElement, property: string, value: string): Cleanup {
  const before = [style.getPropertyValue(property), style.getPropertyPriority(property)] as const;
  style.setProperty(property, value);
  return () => style.setProperty(property, ...before);
}
