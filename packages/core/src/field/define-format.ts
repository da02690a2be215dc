import type { Format, FormatDefinition } from '../text/format.ts';
import { FormatCell } from './format-cell.ts';

/**
 * Makes a format of your own, for a field's `format` option.
 *
 * @example
 * ```ts
 * const hex = defineFormat<number>({
 *   read: (text) =>
 *     /^[\da-f]{1,8}$/i.test(text)
 *       ? { value: parseInt(text, 16) }
 *       : { error: { code: 'format.hex', params: {}, text: 'Enter a number such as 1f.' } },
 *   write: (value) => value.toString(16),
 * });
 * ```
 */
export function defineFormat<T>(definition: FormatDefinition<T>): Format<T> {
  return { ...definition, '~field': FormatCell };
}
