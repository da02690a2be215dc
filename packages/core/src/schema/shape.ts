import { NONE, own } from '../store/same.ts';
import type { TextUnit } from '../text/length.ts';

/**
 * What a schema expects at a path. `mixed` is a union of several of these, and `unknown` means
 * that the schema does not say.
 */
export type ValueType =
  | 'text'
  | 'number'
  | 'bigint'
  | 'boolean'
  | 'date'
  | 'file'
  | 'list'
  | 'object'
  | 'mixed'
  | 'unknown';

export const VALUE_TYPES: readonly ValueType[] = [
  'text',
  'number',
  'bigint',
  'boolean',
  'date',
  'file',
  'list',
  'object',
  'mixed',
  'unknown',
];

/** The input that a schema expects, whichever library wrote it. */
export interface Shape {
  readonly type: ValueType;
  /** The keys of an object, or the indexes of a tuple. */
  readonly keys: readonly string[];
  /** Undefined if the schema has no such key. */
  readonly child: (key: string) => Shape | undefined;
  /** All children are alike, as in a list or a record, and are asked for as `*`. */
  readonly uniform?: boolean;
  /** Other keys are errors. */
  readonly strict?: boolean;
  /** The parent may leave the key out. */
  readonly omittable?: boolean;
  /** Having no value is fine. */
  readonly optional?: boolean;
  readonly nullable?: boolean;
  /** The schema's default, or a function that gives it. */
  readonly preset?: unknown;
  /** The one value that a literal takes, or those of a pick list. */
  readonly choices?: readonly unknown[] | undefined;
  readonly maxLength?: { readonly limit: number; readonly unit: TextUnit } | undefined;
  /** The least and the most that a number or date may be, or the length of a text or list. */
  readonly min?: number | bigint | Date | undefined;
  readonly max?: number | bigint | Date | undefined;
  /** What a number must be a multiple of. */
  readonly step?: number | bigint | undefined;
  /** A text must have a format, such as that of an email address, which `''` does not have. */
  readonly formatted?: boolean | undefined;
  /** The alternatives of a union. */
  readonly options?: readonly Shape[];
  /** The key that tells the alternatives apart. */
  readonly discriminator?: string | undefined;
}

export const UNKNOWN: Shape = { type: 'unknown', keys: NONE, child: () => UNKNOWN };

export function leaf(type: ValueType, choices?: readonly unknown[]): Shape {
  return { type, keys: NONE, child: () => undefined, choices };
}

/** A default, which may be given as a function. */
export function resolved(preset: unknown): unknown {
  return typeof preset === 'function' ? (preset as () => unknown)() : preset;
}

/** Whether the schema is known to refuse an empty control. It is not run to find out. */
export function refusesBlank(shape: Shape): boolean {
  const { type, choices, min = 0 } = shape;
  if (shape.optional || shape.nullable) return false;
  if (choices) return !choices.includes('') && !choices.includes(false);
  if (type === 'text' || type === 'list') return !!shape.formatted || Number(min) > 0;
  return /number|bigint|date|file/.test(type) && shape.preset === undefined;
}

const isValue = (choice: unknown): boolean => (choice ?? null) !== null;

export function literals(choices: readonly unknown[]): Shape {
  const types = choices
    .filter(isValue)
    .map((one) => (typeof one === 'string' ? 'text' : typeof one));
  return {
    ...leaf(commonType(types as ValueType[]), choices),
    nullable: choices.includes(null),
    optional: choices.includes(undefined),
  };
}

/** A list, a record, or an object or tuple with `entries` and perhaps a `rest`. */
export function container<Source>(
  type: 'list' | 'object',
  entries: object,
  rest: Source | undefined,
  read: (source: Source, key: string) => Shape,
): Shape {
  const keys = Object.keys(entries).filter((key) => key !== '__proto__');
  return {
    type,
    keys,
    uniform: !keys.length && !!rest,
    child: (key) => {
      const entry = own(entries, key) as Source | undefined;
      if (typeof entry === 'object') return read(entry, key);
      return rest && { ...read(rest, key), omittable: true };
    },
  };
}

function commonType([first = 'unknown', ...others]: ValueType[]): ValueType {
  return others.every((type) => type === first) ? first : 'mixed';
}

/** One shape that has the keys of all of `shapes`. */
export function merge(shapes: readonly Shape[]): Shape {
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
    choices: shapes.every(({ choices }) => choices)
      ? shapes.flatMap(({ choices = [] }) => choices)
      : undefined,
  };
}

/** An intersection. A part that says nothing of the type, such as a pattern, leaves it as it is. */
export function intersection(all: readonly Shape[]): Shape {
  const known = all.filter(({ type }) => type !== 'unknown');
  return known.length ? merge(known) : UNKNOWN;
}

/** A union. The alternatives `null` and `undefined` only make the others nullable or optional. */
export function union(all: readonly Shape[], discriminator?: string): Shape {
  const options = all.filter(({ choices }) => choices?.some(isValue) ?? true);
  return {
    ...merge(options),
    ...(options.length > 1 && { options, discriminator }),
    nullable: all.some((shape) => shape.nullable),
    optional: all.some((shape) => shape.optional),
  };
}

/** The alternative of a union that the discriminator picks, or the shape itself if it is none. */
export function choose(shape: Shape, read: (key: string) => unknown): Shape | undefined {
  const { options, discriminator: key } = shape;
  if (!options) return shape;
  const picked = key && options.find((option) => option.child(key)?.choices?.includes(read(key)));
  return picked ? choose(picked, read) : undefined;
}
