import type { TextEdit } from './diff.ts';

/** Why a text cannot be read. A form's `translate` can word it by its code. */
export interface FormatError {
  readonly code: `format.${string}`;
  readonly params: Readonly<Record<string, string | number>>;
  /** The message in English. */
  readonly text: string;
}

/** What a format makes of a text. With an error and no value, the field holds the text itself. */
export type Reading<T> =
  | { readonly value: T; readonly error?: undefined }
  | { readonly value?: string | undefined; readonly error: FormatError };

/** The user's edit of a formatted text: `text` replaces the range from `start` to `end` in `before`. */
export interface FormatEdit extends TextEdit {
  readonly before: string;
  /** What the last edit returned as `memo`, unless the whole text has been replaced since. */
  readonly memo?: string | undefined;
}

/** The text that a control shows after an edit, and where the caret belongs in it. */
export interface FormattedText {
  readonly text: string;
  readonly caret: number;
  /** Anything that the next edit must know and the text does not show. */
  readonly memo?: string | undefined;
}

/** How a value of type `T` is written as text and read back. Its functions must be pure. */
export interface FormatDefinition<T> {
  /**
   * Reads a text that is not blank. `type` is what the schema takes there, as `form.lookup` names
   * it, for a format that can give more than one type.
   */
  readonly read: (text: string, type?: string) => Reading<T>;
  /** The text for a value. A string that is no value of this format is returned as it is. */
  readonly write: (value: T | string, type?: string) => string;
  /**
   * Lays the text out after an edit, or refuses the edit by returning nothing. If a deletion gives
   * the same text back, it was of a separator, and the next character is deleted instead.
   * @default the text is left as it was typed, until the user leaves the field
   */
  readonly edit?: ((edit: FormatEdit) => FormattedText | undefined) | undefined;
  /** The `inputmode` that a control gets, unless its markup has one. */
  readonly inputMode?: 'text' | 'numeric' | 'decimal' | 'tel' | undefined;
  /** The `dir` that a control gets, unless its markup has one. */
  readonly dir?: 'ltr' | 'rtl' | undefined;
  /** Makes every field with this format secret. */
  readonly secret?: boolean | undefined;
}

/** What a field's `format` option takes. The built-in ones are in `keelform/formats`. */
export interface Format<T> extends FormatDefinition<T> {
  /** The code that edits formatted text. It comes with the format, so other programs lack it. */
  readonly '~field': unknown;
}

/**
 * What a control knows of an edit, and its text does not tell: the selection before it (or
 * before the composition that it is part of), or
 * `'restored'` if undo or redo has brought back an earlier text, which is taken as it is.
 */
export type EditHint = { readonly start: number; readonly end: number } | 'restored';

/** A format that can write values of type `T`. It may read others too, if the schema takes them. */
export interface FormatFor<T> extends Omit<Format<unknown>, 'write'> {
  readonly write: (value: T, type?: string) => string;
}

export type AnyFormat = FormatFor<never>;
