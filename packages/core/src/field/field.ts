import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { OwnedOptions } from '../store/lifetime.ts';
import type { Store } from '../store/store.ts';
import type { Check } from './check.ts';
import { FieldCell } from './field-cell.ts';

/** When a field's errors first appear in `shownErrors`. From then on they follow each edit. */
export type ShowErrors = 'blur' | 'input' | 'submit';

/** How a field judges its value, on its own or in a form. */
export interface FieldSettings<T> {
  /** Any Standard Schema. The field keeps the value as it was entered, not the schema's output. */
  readonly schema?: StandardSchemaV1 | undefined;
  readonly check?: Check<T> | undefined;
  /** @default 'blur' */
  readonly showErrors?: ShowErrors | undefined;
  /**
   * Keeps the value out of drafts, error messages and what `parseForm` sends back.
   * @default false
   */
  readonly secret?: boolean | undefined;
}

/** The options of {@link createField}. */
export interface FieldOptions<T> extends FieldSettings<T>, OwnedOptions {
  readonly initial: T;
}

/** The state of a {@link Field}. */
export interface FieldSnapshot<T> {
  readonly value: T;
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

/** One value with its errors. Call the methods on the field: they are not bound. */
export interface Field<T> extends Store<FieldSnapshot<T>> {
  /** Where the field is in its form now, if it has one. Subscribers are told when its row moves. */
  readonly path: string | undefined;
  readonly secret: boolean;
  /** The user's edit. */
  input(value: T): void;
  /** The program's write. */
  set(value: T): void;
  focus(): void;
  blur(): void;
  /** Returns to the initial value, untouched. */
  reset(): void;
  /** Shows the errors, runs a pending check at once, and resolves to whether the value is valid. */
  validate(): Promise<boolean>;
  /** Makes the field secret, for good. */
  markSecret(): void;
  /** Aborts pending work and ends the store. The snapshot stays readable; writes are ignored. */
  dispose(): void;
}

/** Creates a field for a number, boolean, date, choice or file. For text, see `createTextField`. */
export function createField<T>(options: FieldOptions<T>): Field<T>;
/** Creates a field that starts out with no value. */
export function createField<T>(
  options?: Partial<FieldOptions<T | undefined>>,
): Field<T | undefined>;
export function createField<T>(options: Partial<FieldOptions<T>> = {}): Field<T> {
  return new FieldCell(options.initial as T, options).own(options);
}
