import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { OwnedOptions } from '../store/lifetime.ts';
import type { ObservableStore } from '../store/store.ts';
import type { EditHint, FormatFor } from '../text/format.ts';
import type { TranslateOptions } from '../text/message.ts';
import type { Check, CheckContext } from './check.ts';
import type { PathInfo } from './path-info.ts';

/** When a field's errors first appear in `shownErrors`. From then on they follow each edit. */
export type ShowErrors = 'blur' | 'input' | 'submit';

/** How a field judges its value, on its own or in a form. */
export interface FieldSettings<T, Context = CheckContext> {
  /** Any Standard Schema. The field keeps the value as it was entered, not the schema's output. */
  readonly schema?: StandardSchemaV1 | undefined;
  readonly check?: Check<T, Context> | undefined;
  /** Shows the value as text, such as `1.234,50 €`, and reads it back. See `keelform/formats`. */
  readonly format?: FormatFor<NonNullable<T>> | undefined;
  /**
   * Whether two values count as the same for `dirty`. It is not asked about `null` or `undefined`.
   * @default by content, or by the values' own `equals` or `isSame`
   */
  equals?(a: NonNullable<T>, b: NonNullable<T>): boolean;
  /** @default 'blur' */
  readonly showErrors?: ShowErrors | undefined;
  /**
   * Keeps the value out of drafts, error messages and what `parseForm` sends back.
   * @default false
   */
  readonly secret?: boolean | undefined;
}

/** The options of {@link createField}. */
export interface FieldOptions<T> extends FieldSettings<T>, OwnedOptions, TranslateOptions {
  readonly initial: T;
  /**
   * What a `format` reads text as, if it can give more than one type.
   * @default the type of `initial`
   */
  readonly type?: 'text' | 'number' | 'bigint' | 'date' | undefined;
}

/** What the rules of a form say of a field now. A field on its own has none. */
export interface FieldLogic {
  /** It is not to be shown. It keeps its value, but is neither judged nor in the output. */
  readonly hidden: boolean;
  /** As `hidden`, but it is shown. */
  readonly disabled: boolean;
  /** The user cannot edit it. A derived field is read-only too. */
  readonly readOnly: boolean;
  /** It must not be left empty, by its `required` rule or by the schema. */
  readonly required: boolean;
  /** What its `warn` rule says. A warning never blocks. */
  readonly warnings: readonly string[];
}

/** The state of a {@link Field}. */
export interface FieldSnapshot<T> extends FieldLogic {
  readonly value: T;
  /** What a control shows, if the field has a format. Otherwise the value, unless that is an object. */
  readonly text: string;
  /** Everything that is wrong with the value now. */
  readonly errors: readonly string[];
  /** `errors` once it is time to show them, and empty until then. */
  readonly shownErrors: readonly string[];
  /** There is no error and no check is pending. */
  readonly valid: boolean;
  /** The value differs from the initial one. */
  readonly dirty: boolean;
  /** The field has lost the focus at least once. */
  readonly touched: boolean;
  readonly focused: boolean;
  /** A check or an asynchronous schema has yet to answer. */
  readonly checking: boolean;
}

/** The text after an edit, and where the caret belongs in it. */
export interface EditResult {
  readonly value: string;
  readonly caret: number;
}

/** One value with its errors. Call the methods on the field: they are not bound. */
export interface Field<T> extends ObservableStore<FieldSnapshot<T>> {
  /** Where the field is in its form now, if it has one. Subscribers are told when its row moves. */
  readonly path: string | undefined;
  readonly secret: boolean;
  readonly format: FormatFor<never> | undefined;
  /** What its form knows of this field's path, if it has a form. */
  lookup(): PathInfo | undefined;
  /** The user's edit. A hidden, disabled or read-only field ignores it. */
  input(value: T): void;
  /**
   * The user's edit of `text`, as the whole new text, in a text field or one with a format. `caret`
   * is the end of what was inserted. Returns what the control is to show.
   */
  inputText(text: string, caret?: number, hint?: EditHint): EditResult;
  /** The program's write. */
  set(value: T): void;
  /**
   * Takes what a control shows for want of a value, as a slider does. The user has not entered it,
   * so a clean field takes it as its initial value too.
   */
  assume(value: T): void;
  focus(): void;
  blur(): void;
  /** Returns to the initial value, untouched. */
  reset(): void;
  /** Shows the errors, runs a pending check at once, and resolves to whether the value is valid. */
  validate(): Promise<boolean>;
  /** Judges by the field's own options afresh, as in a new language. It shows nothing new. */
  revalidate(): void;
  /** Makes the field secret, for good. */
  markSecret(): void;
  /** Aborts pending work and ends the store. The snapshot stays readable; writes are ignored. */
  dispose(): void;
}
