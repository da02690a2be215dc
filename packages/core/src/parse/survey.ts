import { choose, type Shape } from '../form/schema/shape.ts';
import type { Slot } from '../form/schema/slot.ts';
import { isList, isRecord, own } from '../store/same.ts';

/** Where a value is in a post. */
export interface Spot {
  readonly slot: Slot;
  readonly key: string | number;
  readonly parent?: Spot;
  /** It belongs to an alternative that was not chosen. */
  readonly idle: boolean;
}

export function pathOf({ parent, key }: Spot): string {
  return parent?.parent ? `${pathOf(parent)}.${key}` : String(key);
}

/**
 * Visits each of a post's values, inner ones first, and returns them as a form would give them to
 * its schema. A form's tree would do the same, at a kilobyte for each blank that a post asks for.
 */
export function survey(
  root: Slot,
  values: unknown,
  visit: (spot: Spot, value: unknown) => void,
): unknown {
  function copyRecord(parent: Spot, record: object): unknown {
    const { shape, type } = parent.slot;
    const option = shape.discriminator ? choose(shape, (key) => own(record, key)) : shape;
    const result: Record<string, unknown> = {};
    for (const key of Object.keys(record)) {
      const slot = parent.slot.child(key);
      const shared = option === shape || key === shape.discriminator;
      const expected: Shape | undefined = shared ? slot.shape : option?.child(key);
      const value = copy({ slot, key, parent, idle: parent.idle || !expected }, own(record, key));
      // Without its key, a required field would get the object's message and not its own.
      const required = !!expected && !expected.omittable && !slot.stray && type !== 'unknown';
      if (value !== undefined || required) result[key] = value;
    }
    return result;
  }

  function copy(spot: Spot, given: unknown): unknown {
    const { slot, idle } = spot;
    let value = given;
    if (isRecord(given)) value = copyRecord(spot, given);
    else if (isList(given)) {
      value = given.map((row, key) =>
        copy({ slot: slot.child(key), key, parent: spot, idle }, row),
      );
    }
    visit(spot, value);
    return value;
  }

  return copy({ slot: root, key: '', idle: false }, values);
}
