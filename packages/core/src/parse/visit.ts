import { choose, type Shape } from '../schema/shape.ts';
import type { PathDefinition } from '../definition/path-definition.ts';
import { isList, isRecord, own } from '../store/same.ts';

/** Where a value is in a post. */
export interface Position {
  readonly definition: PathDefinition;
  readonly key: string | number;
  readonly parent?: Position;
  /** It belongs to an alternative that was not chosen. */
  readonly unused: boolean;
}

export function pathOf({ parent, key }: Position): string {
  return parent?.parent ? `${pathOf(parent)}.${key}` : String(key);
}

/**
 * Visits each of a post's values, inner ones first, and returns them as a form would give them to
 * its schema. A form's tree would do the same, at a kilobyte for each blank that a post asks for.
 */
export function visitValues(
  root: PathDefinition,
  values: unknown,
  visit: (position: Position, value: unknown) => void,
): unknown {
  function copyRecord(parent: Position, record: object): unknown {
    const { shape, type } = parent.definition;
    const option = shape.discriminator ? choose(shape, (key) => own(record, key)) : shape;
    const result: Record<string, unknown> = {};
    for (const key of Object.keys(record)) {
      const definition = parent.definition.child(key);
      const shared = option === shape || key === shape.discriminator;
      const expected: Shape | undefined = shared ? definition.shape : option?.child(key);
      const value = copy(
        { definition, key, parent, unused: parent.unused || !expected },
        own(record, key),
      );
      // Without its key, a required field would get the object's message and not its own.
      const required =
        !!expected && !expected.omittable && !definition.notInSchema && type !== 'unknown';
      if (value !== undefined || required) result[key] = value;
    }
    return result;
  }

  function copy(position: Position, given: unknown): unknown {
    const { definition, unused } = position;
    let value = given;
    if (isRecord(given)) value = copyRecord(position, given);
    else if (isList(given)) {
      value = given.map((row, key) =>
        copy({ definition: definition.child(key), key, parent: position, unused }, row),
      );
    }
    visit(position, value);
    return value;
  }

  return copy({ definition: root, key: '', unused: false }, values);
}
