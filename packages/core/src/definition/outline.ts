import type { ValueType } from '../schema/shape.ts';

/** What a form's definition says of one place, such as `links.*.title`, whatever its value is. */
export interface PathOutline {
  /** The path, with `*` for the rows of a list. */
  readonly pattern: string;
  readonly type: ValueType;
  /** The keys of an object, or the indexes of a tuple. */
  readonly keys: readonly string[];
  /** The only values that it takes, if the schema lists them. */
  readonly choices: readonly unknown[] | undefined;
  readonly nullable: boolean;
  readonly hasDefault: boolean;
  /** The most UTF-16 units that a text here may have. */
  readonly maxSize: number;
  readonly secret: boolean;
  /** A `derive` rule gives its value. */
  readonly derived: boolean;
  /** The place at a key or an index below this one, if the schema has it. */
  find(key: string): PathOutline | undefined;
  /** Whether a person would call two values for this place different. It heeds `equals`. */
  differs(a: unknown, b: unknown): boolean;
}
