import { expectText } from '../field/text-cell.ts';
import { choose, resolved, type Shape } from '../schema/shape.ts';
import { isList, isRecord, own } from '../store/same.ts';
import type { PathDefinition } from './path-definition.ts';

/** What an untouched control gives for `shape`. */
export function blank(shape: Shape): unknown {
  const preset = resolved(shape.preset);
  if (preset !== undefined && !(preset instanceof Promise)) return preset;
  if (shape.optional) return undefined;
  if (shape.nullable) return null;
  return own({ text: '', boolean: false, list: [], object: {} }, shape.type);
}

/**
 * A copy of `value` with a blank for each key that the schema needs and the value lacks. It throws
 * if the value is over a limit, which is why it runs before anything is stored.
 */
export function complete(
  place: PathDefinition,
  value: unknown,
  shape: Shape = place.shape,
): unknown {
  if (typeof value === 'string') expectText(value, place.maxSize);
  const rows = isList(value);
  if (!rows && !isRecord(value)) return value;

  const option = choose(shape, (key) => own(value, key));
  const needed = option?.keys ?? (shape.discriminator ? [shape.discriminator] : []);
  const fill = (key: string | number, given: unknown): unknown => {
    const child = place.child(key);
    const expected = (option !== place.shape && option?.child(String(key))) || child.shape;
    return complete(child, given === undefined ? blank(expected) : given, expected);
  };

  if (rows) {
    const length = Math.max(value.length, shape.type === 'list' ? needed.length : 0);
    return Array.from({ length }, (_, index) => fill(index, value[index]));
  }
  // What is left from another alternative is kept, in case the user goes back to it.
  const keepsOthers = option === shape || !option?.strict;
  // Spreading and then mending is many times faster than building a wide object key by key.
  const copy = keepsOthers ? { ...value } : {};
  const mend = (key: string): void => {
    const given = own(value, key);
    const filled = fill(key, given);
    if (filled !== given || given === undefined || !keepsOthers) copy[key] = filled;
  };
  const named = shape.type === 'list' ? [] : needed;
  Reflect.deleteProperty(copy, '__proto__');
  named.forEach(mend);
  const keys = Object.keys(copy);
  if (keys.length > named.length) {
    const done = new Set(named);
    for (const key of keys) if (!done.has(key)) mend(key);
  }
  return copy;
}

/** {@link complete} for a whole form, which may have been given no values at all. */
export function completeForm(root: PathDefinition, values?: unknown): unknown {
  return complete(root, values ?? blank(root.shape) ?? {});
}
