import { formatValue, type AnyForm } from '@keelform/core';
import { drivenAt } from '../input/components.ts';
import { shownValue } from '../input/formatted.ts';
import { pathOf } from './names.ts';

const hasText = (value: unknown): boolean =>
  value instanceof Date || !/object|boolean/.test(typeof (value ?? ''));

/**
 * Puts a field's value in the post wherever its control's text would be read as another: a
 * component may show a label, and an instant is shown in a time zone that the server does not know.
 */
export function postValues(data: FormData, form: AnyForm): void {
  for (const name of new Set(data.keys())) {
    const path = pathOf(name);
    if (!path || !form.has(path) || !(drivenAt(form, path) ?? form.lookup(path)?.instant)) continue;
    const items = [shownValue(form.field(path))].flat();
    if (!items.every(hasText) || typeof data.get(name) !== 'string') continue;
    const [first = '', ...rest] = items.map((item) => formatValue(item));
    data.set(name, first);
    for (const text of rest) data.append(name, text);
  }
}
