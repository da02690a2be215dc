import { FieldCell } from './field-cell.ts';
import type { Field, FieldOptions } from './field.ts';
import { formattedField } from './formatted-field.ts';
import { resolveText, TextCell } from './text-cell.ts';
import type { TextField, TextFieldOptions } from './text-field.ts';

const typeOf = (value: unknown): string =>
  value instanceof Date ? 'date' : typeof value === 'string' ? 'text' : typeof value;

/** Creates a field for a number, boolean, date, choice or file. For text, see `createTextField`. */
export function createField<T>(options: FieldOptions<T>): Field<T>;
/** Creates a field that starts out with no value. */
export function createField<T>(
  options?: Partial<FieldOptions<T | undefined>>,
): Field<T | undefined>;
export function createField<T>(options: Partial<FieldOptions<T>> = {}): Field<T> {
  const { initial, type = typeOf(initial) } = options;
  const formatted = formattedField(initial, options, type) as FieldCell<T> | undefined;
  return (formatted ?? new FieldCell(initial as T, options)).own(options);
}

/**
 * Creates a text field.
 *
 * @example
 * ```ts
 * const message = createTextField({ maxLength: 30 });
 * message.input('Hello');
 * message.getSnapshot().remaining; // 25
 * ```
 */
export function createTextField(options: TextFieldOptions = {}): TextField {
  const { initial = '' } = options;
  const formatted = formattedField(initial, options, 'text') as TextCell | undefined;
  return (formatted ?? new TextCell(initial, options, resolveText(options))).own(options);
}
