import { FieldCell } from '../field/field-cell.ts';
import { formattedField } from '../field/formatted-field.ts';
import type { FieldContext, FieldHost } from '../field/host.ts';
import { TextCell } from '../field/text-cell.ts';
import { runningOnce } from '../schema/read.ts';
import type { PathDefinition, PathSettings } from './path-definition.ts';

/** What a text field shows for a value, which may be missing or of the wrong type. */
export function asText(value: unknown): string {
  return typeof value === 'string' ? value : typeof value === 'number' ? String(value) : '';
}

/** Whether an optional or nullable field has no value, so that its own options do not judge it. */
export function isUnset({ shape }: PathDefinition, value: unknown): boolean {
  return (value ?? null) === null && !!(shape.optional || shape.nullable);
}

/** Makes the field for a value at a place, in a form or on the server. */
export function fieldAt(
  place: PathDefinition,
  value: unknown,
  given: PathSettings,
  context: FieldContext,
  host?: FieldHost,
): FieldCell<unknown> {
  const type = place.settings.type ?? place.shape.soleType ?? place.type;
  const settings =
    (given.schema ?? given.format)
      ? { ...given, schema: given.schema && runningOnce(given.schema), derived: place.derived }
      : given;
  const field =
    formattedField(type === 'text' ? asText(value) : value, settings, type, context, host) ??
    ((place.isText(value)
      ? new TextCell(asText(value), settings, place.text, context, host)
      : new FieldCell(value, settings as never, context, host)) as FieldCell<unknown>);
  if (place.secret) field.conceal();
  return field;
}
