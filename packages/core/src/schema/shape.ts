import { fieldKeys, NONE, own } from '../store/same.ts';
import type { TextUnit } from '../text/length.ts';
import { isThenable } from './later.ts';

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
  /** The text is an ISO instant, with this many decimals. -1 has no seconds either. */
  readonly instant?: { readonly precision?: number | null | undefined } | undefined;
  /** The schema would make a value of any text, by a guess if need be. */
  readonly coerces?: boolean | undefined;
  /** The schema does not say: this comes from a `type` option or an initial value. */
  readonly hinted?: boolean;
  /** A preprocess comes first. This tells whether it reads a text itself, or leaves it as text. */
  readonly readsText?: ((text: string) => boolean) | undefined;
  /** The value is no array or single file, but one of these. */
  readonly collection?: 'Set' | 'FileList' | undefined;
  /** What an empty control gives, where that does not follow from the type. */
  readonly blank?: (() => unknown) | undefined;
  /** The alternatives of a union. */
  readonly options?: readonly Shape[];
  /** The type of a union's one alternative beside `''`, which is what a format is to give. */
  readonly soleType?: ValueType | undefined;
  /** The key that tells the alternatives apart. */
  readonly discriminator?: string | undefined;
}

export const UNKNOWN: Shape = { type: 'unknown', keys: NONE, child: () => UNKNOWN };

export function leaf(type: ValueType, choices?: readonly unknown[]): Shape {
  return { type, keys: NONE, child: () => undefined, choices };
}

export const TEXT = /* @__PURE__ */ leaf('text');

/** A default, which may be given as a function. */
export function resolved(preset: unknown): unknown {
  return typeof preset === 'function' ? (preset as () => unknown)() : preset;
}

/** What an untouched control gives for `shape`. */
export function blank(shape: Shape): unknown {
  const preset = resolved(shape.preset);
  if (preset !== undefined && !isThenable(preset)) return preset;
  if (shape.optional) return undefined;
  if (shape.nullable) return null;
  if (shape.blank) return shape.blank();
  return own({ text: '', boolean: false, list: [], object: {} }, shape.type);
}

/** What a control that the user has emptied gives. A default, which it does not show, comes last. */
export function cleared(shape: Shape): unknown {
  const { type, preset, nullable, optional } = shape;
  if (preset === undefined) return type === 'unknown' && !optional && !nullable ? '' : blank(shape);
  if (type === 'text' || type === 'unknown') return nullable && resolved(preset) !== '' ? null : '';
  return nullable ? null : shape.blank?.();
}

/** Whether the schema is known to refuse an empty control. It is not run to find out. */
export function refusesBlank(shape: Shape): boolean {
  const { type, choices, options, min = 0 } = shape;
  if (shape.optional || shape.nullable || shape.readsText) return false;
  if (shape.blank) return shape.blank() === undefined;
  if (options && type !== 'object') return options.every(refusesBlank);
  if (choices) return !choices.includes('') && !choices.includes(false);
  if (type === 'text' || type === 'list') return !!shape.formatted || Number(min) > 0;
  return /number|bigint|date|file/.test(type) && shape.preset === undefined;
}

export const isValue = (choice: unknown): boolean => (choice ?? null) !== null;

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
  const keys = fieldKeys(entries);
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

export function commonType([first = 'unknown', ...others]: ValueType[]): ValueType {
  return others.every((type) => type === first) ? first : 'mixed';
}

/** The alternative of a union that the discriminator picks, or the shape itself if it is none. */
export function choose(shape: Shape, read: (key: string) => unknown): Shape | undefined {
  const { options, discriminator: key } = shape;
  if (!options) return shape;
  if (!key) return undefined;
  const tag = read(key);
  for (const option of options) {
    const { choices, optional, nullable } = option.child(key) ?? UNKNOWN;
    const takes = tag === undefined ? optional : tag === null ? nullable : choices?.includes(tag);
    const chosen = takes && choose(option, read);
    if (chosen) return chosen;
  }
  return undefined;
}
