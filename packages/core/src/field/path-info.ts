import type { ValueType } from '../schema/shape.ts';

/** What a form knows of a path, whatever its value is now. */
export interface PathInfo {
  readonly type: ValueType;
  /** The type of the rows, if it is a list. */
  readonly rowType: ValueType | undefined;
  readonly secret: boolean;
  /** What stands for "no value" here: `null` if the schema takes only that. */
  readonly empty: null | undefined;
  /** The schema refuses an empty control, or the field has `required: true`. */
  readonly required: boolean;
  /** The schema takes `undefined` or `null` here. */
  readonly optional?: boolean | undefined;
  /** The least that a number or date may be, or the least length of a text or list. */
  readonly min: number | bigint | Date | undefined;
  /** The most that a number or date may be, or the greatest length of a text or list. */
  readonly max: number | bigint | Date | undefined;
  /** What a number must be a multiple of. */
  readonly step: number | bigint | undefined;
  /** The only values that it takes, if the schema lists them. */
  readonly choices: readonly unknown[] | undefined;
  /**
   * Reads a control's text as `parseForm` does, where `parseValue` and the type are not enough: for
   * a union of types, a preprocess or an instant.
   */
  readonly parse?: ((text: string) => unknown) | undefined;
  /** The text is an ISO instant. `parse` makes one of what a `datetime-local` holds. */
  readonly instant?: boolean | undefined;
  /** The schema starts with a preprocess, which takes what a control posts, through `parse`. */
  readonly preprocessed?: boolean | undefined;
  /** The value is a `FileList`, and not one file. */
  readonly fileList?: boolean | undefined;
}
