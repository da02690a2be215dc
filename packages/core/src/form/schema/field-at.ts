import { FieldCell } from '../../field/field-cell.ts';
import type { FieldHost } from '../../field/host.ts';
import { TextCell } from '../../field/text-cell.ts';
import type { StoreOptions } from '../../store/store.ts';
import type { Slot, SlotSettings } from './slot.ts';

/** What a text field shows for a value, which may be missing or of the wrong type. */
export function asText(value: unknown): string {
  return typeof value === 'string' ? value : typeof value === 'number' ? String(value) : '';
}

/** Whether an optional or nullable field has no value, so that its own options do not judge it. */
export function isUnset({ shape }: Slot, value: unknown): boolean {
  return (value ?? null) === null && !!(shape.optional || shape.nullable);
}

/** Makes the field for a value in a slot, in a form or on the server. */
export function fieldAt(
  slot: Slot,
  value: unknown,
  settings: SlotSettings,
  context: StoreOptions,
  host?: FieldHost,
): FieldCell<unknown> {
  const field = (
    slot.isText(value)
      ? new TextCell(asText(value), settings, slot.text, context, host)
      : new FieldCell(value, settings as never, context, host)
  ) as FieldCell<unknown>;
  if (slot.secret) field.conceal();
  return field;
}
