import { expectText } from '../field/text-cell.ts';
import { blank, choose, type Shape } from '../schema/shape.ts';
import { isList, isRecord, own } from '../store/same.ts';
import type { PathDefinition } from './path-definition.ts';
import { asRecord, asShown } from './shown.ts';

export { blank };

/**
 * A copy of `given` with a blank for each key that the schema needs and the value lacks. It throws
 * if the value is over a limit, which is why it runs before anything is stored.
 *
 * @param isInitial - Takes each value as its control will show it.
 */
export function complete(
  place: PathDefinition,
  given: unknown,
  shape: Shape = place.shape,
  isInitial = false,
): unknown {
  if (typeof given === 'string') expectText(given, place.maxSize);
  if (typeof given !== 'object') return given;
  const value = asRecord(shape, given);
  const rows = isList(value);
  if (!rows && !isRecord(value)) return value;

  const option = choose(shape, (key) => own(value, key));
  const needed = option?.keys ?? (shape.discriminator ? [shape.discriminator] : []);
  const fill = (key: string | number, held: unknown): unknown => {
    const child = place.child(key);
    const expected = child.shapeIn(option) ?? child.shape;
    const inner = isInitial ? asShown(child, expected, held) : held;
    return complete(child, inner === undefined ? blank(expected) : inner, expected, isInitial);
  };

  if (rows) {
    const length = Math.max(value.length, shape.type === 'list' ? needed.length : 0);
    const list = Array.from({ length }, (_, index) => fill(index, value[index]));
    return shape.collection === 'Set' ? new Set(list) : list;
  }
  // What is left from another alternative is kept, in case the user goes back to it.
  const keepsOthers = option === shape || !option?.strict;
  // Spreading and then mending is many times faster than building a wide object key by key.
  const copy = keepsOthers ? { ...value } : {};
  const mend = (key: string): void => {
    const held = own(value, key);
    const filled = fill(key, held);
    if (filled !== held || held === undefined || !keepsOthers) copy[key] = filled;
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
export function completeForm(root: PathDefinition, values?: unknown, isInitial = true): unknown {
  return complete(root, values ?? blank(root.shape) ?? {}, root.shape, isInitial);
}
