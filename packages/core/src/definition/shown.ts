import { cleared, type Shape } from '../schema/shape.ts';
import { isList, isRecord } from '../store/same.ts';
import type { PathDefinition } from './path-definition.ts';
import { readText } from './read-text.ts';

/**
 * A value that the program starts a form with, as its control will show and post it. So the browser
 * judges what the server will: the `null` or `''` of a database is an empty control in both.
 * Undefined leaves the choice to the schema's default or blank.
 */
export function asShown(place: PathDefinition, shape: Shape, value: unknown): unknown {
  const { type } = shape;
  if (type === 'unknown') return value;
  if (value === null) return shape.hinted ? null : shape.nullable ? cleared(shape) : undefined;
  if (value === '') return cleared(shape);
  if (typeof value === 'boolean' && shape.readsText?.('on')) return value ? 'on' : cleared(shape);
  if (type === 'text' && typeof value === 'number') return String(value);
  if (typeof value !== 'string') return value;
  if (type === 'text') return place.asTyped(value);
  // This may be a post that is shown again, and what its format could not read must stay unread.
  if (value.trim() && place.settings.format?.read(value, type).error) return value;
  return /number|bigint|boolean|date/.test(type) && !shape.hinted ? readText(shape, value) : value;
}

/** An instance of a class as a plain object, if that is what the schema expects. */
export function asRecord({ type, keys }: Shape, value: unknown): unknown {
  if (type !== 'object' || isRecord(value) || !isInstance(value)) return value;
  // The schema reads getters too, which are on the prototype.
  const named = keys.filter((key) => key in value).map((key) => [key, value[key]] as const);
  return { ...value, ...Object.fromEntries(named) };
}

/** Not a date, a file, a map or the like, whose content is not in its keys. */
export function isInstance(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === '[object Object]';
}

/** A copy of some of a form's values, with {@link asRecord} applied throughout. */
export function copyPartial(place: PathDefinition, given: unknown): unknown {
  const value = asRecord(place.shape, given);
  if (isList(value)) return value.map((row, index) => copyPartial(place.child(index), row));
  if (!isRecord(value)) return value;
  const copy = { ...value };
  for (const key of Object.keys(copy)) {
    if (typeof copy[key] === 'object') copy[key] = copyPartial(place.child(key), copy[key]);
  }
  return copy;
}
