import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Field } from '../field/field.ts';
import type { TextField } from '../field/text-field.ts';
import type { OwnedOptions } from '../store/lifetime.ts';
import type { Cleanup, Store } from '../store/store.ts';
import type { FormDefinition } from './definition.ts';
import type { List } from './list.ts';
import type { CheckedPath, PartialValues, Path, ValueAt } from './paths.ts';
import type { ValueType } from './schema/shape.ts';

/** Messages by dotted path, with `''` for the form itself. Only paths with errors are there. */
export type FormErrors = Readonly<Partial<Record<string, readonly string[]>>>;

/** The state of the form's machine. */
export type FormStatus =
  | 'idle'
  | 'validating'
  | 'submitting'
  | 'submitted'
  | 'invalid'
  | 'failed'
  | 'cancelled'
  | 'disposed';

/** The state of a {@link Form}. It holds no values, so typing leaves it alone. */
export interface FormSnapshot {
  readonly status: FormStatus;
  /** There is no error and no check is pending. */
  readonly valid: boolean;
  /** The values differ from the initial ones. */
  readonly dirty: boolean;
  readonly submitCount: number;
  /** Every error, shown yet or not. */
  readonly errors: FormErrors;
  /** What `onSubmit` threw, while the status is `failed`. */
  readonly submitError: unknown;
}

/** How a submission ended. */
export type SubmitResult<Output> =
  | { readonly status: 'submitted'; readonly output: Output }
  | { readonly status: 'invalid'; readonly errors: FormErrors }
  | { readonly status: 'failed'; readonly error: unknown }
  | { readonly status: 'cancelled' };

/** The options of {@link createForm}. */
export interface FormOptions<Schema extends StandardSchemaV1>
  extends FormDefinition<Schema>, OwnedOptions {
  /** What is left out starts as the schema's default, or else blank. */
  readonly initial?: NoInfer<PartialValues<StandardSchemaV1.InferInput<Schema>>> | undefined;
  /**
   * Sends the schema's output. To turn the submission down, return `{ errors }` or call
   * `setErrors`. To fail it, throw.
   */
  readonly onSubmit?:
    | ((
        output: StandardSchemaV1.InferOutput<Schema>,
        context: { readonly signal: AbortSignal },
      ) => unknown)
    | undefined;
}

/** The field for a value of type `T`: a text field if that is a string. */
export type FieldOf<T> = unknown extends T
  ? Field<unknown>
  : [NonNullable<T>] extends [string]
    ? TextField
    : Field<T>;

/** What a form knows of a path, whatever its value is now. */
export interface PathInfo {
  readonly type: ValueType;
  /** The type of the rows, if it is a list. */
  readonly rowType: ValueType | undefined;
  readonly secret: boolean;
  /** What stands for "no value" here: `null` if the schema takes only that. */
  readonly empty: null | undefined;
}

/** A tree of fields under one schema. Its methods are bound, so they can be passed around. */
export interface Form<Values, Output = Values> extends Store<FormSnapshot> {
  /** The field at a path. In a list it is that of the row now at the index, and moves with it. */
  readonly field: <P extends Path<Values>>(
    path: CheckedPath<Values, P>,
  ) => FieldOf<ValueAt<Values, P>>;
  /** The list at a path. */
  readonly list: <P extends Path<Values>>(
    path: CheckedPath<Values, P, readonly unknown[]>,
  ) => List<NonNullable<ValueAt<Values, P>> extends readonly (infer Row)[] ? Row : unknown>;
  /** Describes a path that is only known at run time. Undefined if the schema has none such. */
  readonly lookup: (path: string) => PathInfo | undefined;
  /** Whether `field(path)` would give a field now: the path is known, and its rows exist. */
  readonly has: (path: string) => boolean;
  /** A copy of the values as they were entered. */
  readonly getValues: () => Values;
  /** A copy of the values that `dirty` compares with and `reset` returns to. */
  readonly getInitial: () => Values;
  /** The program's write. Objects merge, and lists replace, row by row. */
  readonly setValues: (values: PartialValues<Values>) => void;
  /** Takes newer initial values, such as the server's, and keeps what the user has edited. */
  readonly load: (values: PartialValues<Values>) => void;
  /** Replaces the server's errors. Each goes with the next edit of its field, or the next submit. */
  readonly setErrors: (errors: FormErrors) => void;
  /** Returns to the initial values, untouched, or makes `values` the initial ones first. */
  readonly reset: (values?: PartialValues<Values>) => void;
  /**
   * Shows the errors at and below `paths`, or everywhere, runs the checks there at once, and
   * resolves to whether they are all valid.
   */
  readonly validate: (paths?: readonly Path<Values>[]) => Promise<boolean>;
  /** Leaves paths out of `valid`, `errors` and the output, until the clean-up is called. */
  readonly exclude: (paths: readonly Path<Values>[]) => Cleanup;
  /** Validates, then calls `onSubmit`. A call while one runs gets its promise. It never rejects. */
  readonly submit: (options?: {
    readonly signal?: AbortSignal | undefined;
  }) => Promise<SubmitResult<Output>>;
  /** Calls `listener` after a value or an initial value has changed, or a field has turned secret. */
  readonly onChange: (listener: () => void) => Cleanup;
  /** Aborts the checks and the submission. The values stay readable; writes are ignored. */
  readonly dispose: () => void;
}

/** A form whose types do not matter. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- values go both in and out
export type AnyForm = Form<any, unknown>;
