import type { FieldCell } from './field-cell.ts';
import type { FormatCell } from './format-cell.ts';

/** Makes the field that the format in the settings brings with it, if there is one. */
export function formattedField(
  ...args: ConstructorParameters<typeof FormatCell>
): FieldCell<unknown> | undefined {
  const Cell = args[1].format?.['~field'] as typeof FormatCell | undefined;
  return Cell && (new Cell(...args) as unknown as FieldCell<unknown>);
}
