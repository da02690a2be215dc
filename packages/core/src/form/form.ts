import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { FormDefinition } from '../definition/definition.ts';
import type { CheckedPath, PartialValues, Path, ValueAt } from '../definition/paths.ts';
import type { Field } from '../field/field.ts';
import type { PathInfo } from '../field/path-info.ts';
import type { TextField } from '../field/text-field.ts';
import type { PostedValues } from '../parse/types.ts';
import type { OwnedOptions } from '../store/lifetime.ts';
import type { Cleanup, ObservableStore } from '../store/store.ts';
import type { FormChange } from './changes.ts';
import type { FormErrors } from './errors/node-errors.ts';
import type { List } from './list.ts';
import type { FormStatus, SubmitContext, SubmitOptions, SubmitResult } from './submission/types.ts';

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

/** The part of a result of `parseForm` that a form can start from. */
export interface PostedForm<Values> {
  readonly success?: boolean | undefined;
  readonly values?: PostedValues<Values> | undefined;
  readonly errors?: FormErrors | undefined;
}

/** The options of {@link createForm}. */
export interface FormOptions<Schema extends StandardSchemaV1>
  extends FormDefinition<Schema>, OwnedOptions {
  /** What is left out starts as the schema's default, or else blank. */
  readonly initial?: NoInfer<PartialValues<StandardSchemaV1.InferInput<Schema>>> | undefined;
  /** The server's errors, as `setErrors` takes them, to be shown from the first render on. */
  readonly initialErrors?: FormErrors | undefined;
  /**
   * What `parseForm` made of a post, for the page that answers it. The form starts with its values
   * and errors. Unless it succeeded, those values are edits of `initial`, so the form is dirty.
   */
  readonly posted?: NoInfer<PostedForm<StandardSchemaV1.InferInput<Schema>>> | null | undefined;
  /**
   * Sends the schema's output. To turn the submission down, return `{ errors }` or call
   * `setErrors`. To fail it, throw. A `Response` that is not `ok` does one or the other.
   */
  readonly onSubmit?:
    ((output: StandardSchemaV1.InferOutput<Schema>, context: SubmitContext) => unknown) | undefined;
}

/** The field for a value of type `T`: a text field if that is a string. */
export type FieldOf<T> = unknown extends T
  ? Field<unknown>
  : [NonNullable<T>] extends [string]
    ? TextField
    : Field<T>;

/**
 * The fields of a form at and below one path, for a component that need not know where it stands.
 * In a list it moves with its row. Its methods are bound.
 */
export interface Scope<Values> {
  /** Where it is in its form now. That of a whole form is `''`. */
  readonly path: string;
  /** The field at a path. In a list it is that of the row now at the index, and moves with it. */
  readonly field: <P extends Path<Values>>(
    path: CheckedPath<Values, P>,
  ) => FieldOf<ValueAt<Values, P>>;
  /** The list at a path. */
  readonly list: <P extends Path<Values>>(
    path: CheckedPath<Values, P, readonly unknown[]>,
  ) => List<NonNullable<ValueAt<Values, P>> extends readonly (infer Row)[] ? Row : unknown>;
  /** The part below a path. It is the same object each time. */
  readonly scope: <P extends Path<Values>>(
    path: CheckedPath<Values, P, object>,
  ) => Scope<NonNullable<ValueAt<Values, P>>>;
}

/** A tree of fields under one schema. Its methods are bound, so they can be passed around. */
export interface Form<Values, Output = Values>
  extends Scope<Values>, ObservableStore<FormSnapshot> {
  /** Describes a path that is only known at run time. Undefined if the schema has none such. */
  readonly lookup: (path: string) => PathInfo | undefined;
  /** Whether `field(path)` would give a field now: the path is known, and its rows exist. */
  readonly has: (path: string) => boolean;
  /** A copy of the values as they were entered. */
  readonly getValues: () => Values;
  /** A copy of the values that `dirty` compares with and `reset` returns to. */
  readonly getInitial: () => Values;
  /** A copy of what differs from the initial values. A list comes whole. */
  readonly getChanges: () => PartialValues<Values>;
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
  /** Judges everything afresh, as after a change of language. It shows no error that was not shown. */
  readonly revalidate: () => void;
  /** Takes another schema of the same type. Values, touched state and bindings stay. */
  // A method, so that a form still fits a type with a wider output.
  // eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- it is bound
  setSchema(this: void, schema: StandardSchemaV1<Values, Output>): void;
  /** Leaves paths out of `valid`, `errors` and the output, until the clean-up is called. */
  readonly exclude: (paths: readonly Path<Values>[]) => Cleanup;
  /** Validates, then calls `onSubmit`. A call while one runs gets its promise. It never rejects. */
  readonly submit: (options?: SubmitOptions) => Promise<SubmitResult<Output>>;
  /** Calls `listener` after a value or an initial value has changed, or a field has turned secret. */
  readonly onChange: (listener: (change: FormChange) => void) => Cleanup;
  /** Aborts the checks and the submission. The values stay readable; writes are ignored. */
  readonly dispose: () => void;
}

/** A form whose types do not matter. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- values go both in and out
export type AnyForm = Form<any, unknown>;
