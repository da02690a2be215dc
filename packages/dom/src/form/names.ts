import type { AnyForm, PathInfo } from '@keelform/core';
import type { ControlElement } from '../input/element.ts';

/** `a[0].b`, `a[0][b]` and `a.0.b[]` are all `a.0.b`. */
export const pathOf = (name: string): string =>
  name
    .replace(/\[\]$/, '')
    .replace(/\[([^[\]]*)\]/g, '.$1')
    .replace(/^\./, '');

/** Whether a control has a known name, and yet is not there to show that field. */
export function isBystander(
  element: ControlElement,
  { type }: PathInfo,
  form: AnyForm,
  path: string,
): boolean {
  if (element.type !== 'hidden') return type === 'object';
  // A schema that takes any name must not wipe a CSRF token.
  if (type === 'unknown')
    return !form.has(path) || form.field(path).getSnapshot().value === undefined;
  // It is there to be posted when no box is ticked.
  return /object|list|boolean|file/.test(type);
}
