type Leaf =
  | string
  | number
  | bigint
  | boolean
  | symbol
  | null
  | undefined
  | Date
  | Blob
  | ReadonlyMap<unknown, unknown>
  | ReadonlySet<unknown>
  | ((...args: never[]) => unknown);

type Paths<T, Index extends string, Seen> = unknown extends T
  ? string
  : T extends Leaf
    ? never
    : // Listing the paths of a recursive type would never end. `CheckedPath` follows them instead.
      true extends IsAmong<T, Seen>
      ? string
      : T extends readonly unknown[]
        ? number extends T['length']
          ? Below<Index, T[number], Index, Seen | [T]>
          : { [K in keyof T]-?: Below<K & string, T[K], Index, Seen | [T]> }[number]
        : ValuesOf<{
            [K in keyof T as Name<K, T[K], Index>]-?: Below<
              Name<K, T[K], Index>,
              T[K],
              Index,
              Seen | [T]
            >;
          }>;

type ValuesOf<T> = Extract<T[keyof T], string>;

/**
 * A key in a path. In a pattern, all the keys of a record are `*`. An object that was built at run
 * time has the type of a record too, so its keys may be named unless they have fields below them.
 */
type Name<K, Value, Index> = [Index, string] extends ['*', K]
  ? [Value] extends [Leaf]
    ? string
    : unknown extends Value
      ? string
      : '*'
  : `${K & (string | number)}`;

/** Whether `T` itself is in one of the boxes of `Seen`, and not just a type that it fits. */
type IsAmong<T, Seen> = Seen extends [infer Other]
  ? [T, keyof T, Other, keyof Other] extends [Other, keyof Other, T, keyof T]
    ? true
    : never
  : never;

type Below<Key extends string, T, Index extends string, Seen> =
  Key | (T extends Leaf ? never : `${Key}.${Paths<T, Index, Seen>}`);

/** The dotted paths into `Values`, such as `links.0.title`. */
export type Path<Values> = Paths<Values, `${number}`, never>;

/** The dotted paths into `Values` with `*` for the rows of a list, such as `links.*.title`. */
export type PathPattern<Values> = Paths<Values, '*', never>;

type Child<T, Key extends string> = unknown extends T
  ? unknown
  : T extends Leaf
    ? never
    : T extends readonly unknown[]
      ? Key extends `${number}` | '*'
        ? Key extends keyof T
          ? T[Key]
          : number extends T['length']
            ? T[number]
            : never
        : never
      : Key extends keyof T
        ? T[Key]
        : Key extends `${infer Index extends keyof T & number}`
          ? T[Index]
          : never;

/** The type of the value at a path, or `never` if there is no such path. */
export type ValueAt<Values, P extends string> = P extends `${infer Key}.${infer Rest}`
  ? ValueAt<Child<Values, Key>, Rest>
  : Child<Values, P>;

/** `P`, if it leads to a value of type `Wanted`, however deep in a recursive type that is. */
export type CheckedPath<Values, P extends string, Wanted = unknown> = [ValueAt<Values, P>] extends [
  never,
]
  ? never
  : unknown extends ValueAt<Values, P>
    ? P
    : NonNullable<ValueAt<Values, P>> extends Wanted
      ? P
      : never;

/** `Values` with any key left out, at any depth. */
export type PartialValues<Values> = unknown extends Values
  ? Values
  : Values extends Leaf
    ? Values
    : Values extends readonly (infer Row)[]
      ? readonly PartialValues<Row>[]
      : { readonly [K in keyof Values]?: PartialValues<Values[K]> | undefined };
