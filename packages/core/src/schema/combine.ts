import { limited } from './limits.ts';
import { commonType, isValue, refusesBlank, UNKNOWN, type Shape } from './shape.ts';

/** One shape that has the keys of all of `shapes`. */
function merge(shapes: readonly Shape[]): Shape {
  if (shapes.length === 1) return shapes[0] as Shape;
  const all = (flag: 'omittable' | 'optional' | 'nullable'): boolean =>
    shapes.every((shape) => shape[flag]);
  return {
    type: commonType(shapes.map(({ type }) => type)),
    keys: [...new Set(shapes.flatMap(({ keys }) => keys))],
    child: (key) => {
      const children = shapes.flatMap((shape) => shape.child(key) ?? []);
      return children.length ? merge(children) : undefined;
    },
    uniform: shapes.some(({ uniform }) => uniform),
    omittable: all('omittable'),
    optional: all('optional'),
    nullable: all('nullable'),
    coerces: shapes.every(({ coerces }) => coerces),
    choices: shapes.every(({ choices }) => choices)
      ? [...new Set(shapes.flatMap(({ choices = [] }) => choices))]
      : undefined,
  };
}

/** An intersection. A part that says nothing of the type, such as a pattern, leaves it as it is. */
export function intersection(all: readonly Shape[]): Shape {
  const known = all.filter(({ type }) => type !== 'unknown');
  return known.length ? merge(known) : UNKNOWN;
}

/** One schema after another. The second tells of the input too if the first leaves it as it is. */
export function piped(first: Shape, second: Shape): Shape {
  if (first.type === 'unknown') return { ...second, omittable: !!first.omittable };
  if (first.type !== second.type) return first;
  const limits = [{ ...second, unit: second.maxLength?.unit }];
  return { ...limited(first, limits), choices: first.choices ?? second.choices };
}

/**
 * A union. The alternatives `null` and `undefined` only make the others nullable or optional.
 *
 * @param discriminator - The key that tells the alternatives apart, or `true` to look for one.
 */
export function union(all: readonly Shape[], discriminator?: string | true): Shape {
  const options = all.filter(({ choices }) => choices?.some(isValue) ?? true);
  const flags = {
    nullable: all.some((shape) => shape.nullable),
    optional: all.some((shape) => shape.optional),
  };
  const merged = merge(options);
  if (options.length < 2) return { ...merged, ...flags };

  const tag = discriminator === true ? findTag(options, merged.keys) : discriminator;
  const [open, otherOpen] = options.filter(({ choices }) => !choices?.every((one) => one === ''));
  const takesNoText = options.some((one) => one.type === 'text' && !refusesBlank(one));
  return {
    // Beside `''`, one alternative keeps its limits.
    ...(!otherOpen && { ...open, soleType: open?.type }),
    ...merged,
    ...flags,
    coerces: options.some(({ coerces }) => coerces),
    options,
    discriminator: tag,
    preset: options.find(({ preset }) => preset !== undefined)?.preset,
    blank: takesNoText ? () => '' : undefined,
    child(key) {
      const child = merged.child(key);
      // A branch whose tag may be left out is the one that an untouched form is in.
      const untouched = key === tag && options.find((one) => one.child(key)?.optional)?.child(key);
      return child && untouched ? { ...child, optional: true, preset: untouched.preset } : child;
    },
  };
}

/** A union may hold itself, so the look at its keys does not go on into the unions that they are. */
let isFindingTag = false;

/** A key for which no two of the alternatives take the same value. */
function findTag(options: readonly Shape[], keys: readonly string[]): string | undefined {
  if (isFindingTag) return undefined;
  const objects = options.filter(({ type }) => type === 'object');
  isFindingTag = true;
  try {
    return keys.find((key) => {
      const choices = objects.map((option) => option.child(key)?.choices);
      return choices.every(Boolean) && new Set(choices.flat()).size === choices.flat().length;
    });
  } finally {
    isFindingTag = false;
  }
}
