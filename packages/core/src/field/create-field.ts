import { FieldCell } from './field-cell.ts';
import type { Field, FieldOptions } from './field.ts';
import { resolveText, TextCell } from './text-cell.ts';
import type { TextField, TextFieldOptions } from './text-field.ts';

/** Creates a field for a number, boolean, date, choice or file. For text, see `createTextField`. */
export function createField<T>(options: FieldOptions<T>): Field<T>;
/** Creates a field that starts out with no value. */
export function createField<T>(
  options?: Partial<FieldOptions<T | undefined>>,
): Field<T | undefined>;
export function createField<T>(options: Partial<FieldOptions<T>> = {}): Field<T> {
  return new FieldCell(options.initial as T, options).own(options);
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
  return new TextCell(initial, options, resolveText(options)).own(options);
}
