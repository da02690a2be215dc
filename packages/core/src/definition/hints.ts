import { UNKNOWN, type Shape, type ValueType } from '../schema/shape.ts';
import { isList, isRecord, own } from '../store/same.ts';

/** A `type` option, with the keys of its path from the place that is being described. */
export type TypeHint = readonly [keys: readonly string[], type: ValueType];

function typeOfValue(value: unknown): ValueType {
  if (typeof value === 'string') return 'text';
  if (typeof value !== 'object')
    return /^[nb]/.test(typeof value) ? (typeof value as ValueType) : 'unknown';
  if (value instanceof Date) return 'date';
  return isList(value) ? 'list' : isRecord(value) ? 'object' : 'unknown';
}

/**
 * The shape of a schema that cannot describe itself, from the `type` options and the initial values.
 * It takes any other path too.
 *
 * @param samples - The initial values at this place, one for each row that it is in.
 * @param hasTheirKeys - Each key of theirs gets a blank, as a post needs for its unticked boxes.
 */
export function hintedShape(
  hints: readonly TypeHint[],
  samples: readonly unknown[],
  hasTheirKeys: boolean,
): Shape {
  const values = samples.filter((sample) => (sample ?? null) !== null);
  const [seen = 'unknown', other] = new Set(values.map(typeOfValue));
  const names = hints.flatMap(([[name]]) => name ?? []);
  const implied = names.includes('*')
    ? 'list'
    : names.some((name) => isNaN(+name))
      ? 'object'
      : 'unknown';
  const stated = hints.find(([keys]) => !keys.length)?.[1];
  const type = stated ?? (values.length ? (other ? 'unknown' : seen) : implied);
  if (type === 'unknown' && !names.length) return UNKNOWN;

  const sampled = hasTheirKeys ? values.flatMap((value) => Object.keys(value as object)) : [];
  return {
    type,
    hinted: true,
    keys: type === 'object' ? [...new Set([...names, ...sampled])] : [],
    omittable: true,
    // An object that only the options of its fields speak of may well be optional.
    optional: type === 'object' && !stated && !values.length,
    child: (key) => ({
      ...hintedShape(
        hints.flatMap(([[name, ...rest], hint]): TypeHint[] =>
          name === key ? [[rest, hint]] : [],
        ),
        values.flatMap((value) => (isList(value) ? value : [own(value, key)])),
        hasTheirKeys,
      ),
      ...(type === 'list' && { optional: false }),
    }),
  };
}
