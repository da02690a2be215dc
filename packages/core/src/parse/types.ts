import type { FormErrors } from '../form/errors/node-errors.ts';
import type { ValueType } from '../schema/shape.ts';
import type { StoreOptions } from '../store/store.ts';

/** What a browser posted: `FormData`, `URLSearchParams`, or any other list of names and values. */
export type FormEntries = Iterable<readonly [name: string, value: string | Blob]>;

/** A field whose entries could not be read as its type. */
export interface UnreadableEntry {
  readonly path: string;
  readonly type: ValueType;
  /** The built-in message, in English. */
  readonly message: string;
}

/** The options of {@link parseForm}. */
export interface ParseFormOptions extends Pick<StoreOptions, 'onError'> {
  /**
   * The most entries that a post may have, and the most list rows that they may make.
   * @default 100_000
   */
  readonly maxEntries?: number | undefined;
  /**
   * The highest index that a name may have.
   * @default 10_000
   */
  readonly maxIndex?: number | undefined;
  /**
   * The most rows, in all its lists, that a post may skip by naming a later one.
   * @default 1000
   */
  readonly maxSkippedRows?: number | undefined;
  /**
   * The most segments that a name may have.
   * @default the definition's `maxDepth`, which is 32
   */
  readonly maxDepth?: number | undefined;
  /**
   * Takes text with U+FFFD in it. That is what is left of a letter that was not posted in UTF-8.
   * @default false
   */
  readonly allowReplacementCharacter?: boolean | undefined;
  /** Words the error of a field that could not be read. Return nothing to leave it to `translate`. */
  readonly unreadableMessage?: ((entry: UnreadableEntry) => string | undefined) | undefined;
}

/**
 * `Values` as a page can show them again: with no secrets and no files, and with the text that
 * was typed wherever it is no number or date.
 */
export type PostedValues<Values> = unknown extends Values
  ? Values
  : Values extends number | bigint | Date
    ? Values | string
    : Values extends Blob
      ? undefined
      : Values extends readonly (infer Row)[]
        ? PostedValues<Row>[]
        : Values extends object
          ? { [K in keyof Values]?: PostedValues<Values[K]> }
          : Values;

/** What {@link parseForm} made of a post. `values` is there either way, to render the page again. */
export type ParseFormResult<Values, Output = Values> =
  | { readonly success: true; readonly output: Output; readonly values: PostedValues<Values> }
  | {
      readonly success: false;
      readonly errors: FormErrors;
      readonly values: PostedValues<Values>;
      /** A row button made the post. `values` has the changed list, and nothing was judged. */
      readonly rowButton?: true;
    };
