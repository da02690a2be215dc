import type { FormErrors } from '../errors/node-errors.ts';
import type { Submitter } from './submitter.ts';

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

/** The options of a form's `submit`. */
export interface SubmitOptions {
  /** Cancels this submission. */
  readonly signal?: AbortSignal | undefined;
  /** The button that was pressed. If the schema has its name, that field gets its value. */
  readonly submitter?: Submitter | undefined;
  /**
   * Something else sends the values afterwards, so a later `setErrors` takes the success back.
   * @default whether the form has no `onSubmit`
   */
  readonly provisional?: boolean | undefined;
}

/** What `onSubmit` is given beside the output. */
export interface SubmitContext {
  /** Aborts when the submission is cancelled or the form ends. */
  readonly signal: AbortSignal;
  readonly submitter: Submitter | undefined;
  /** What the bound `<form>` would post. It is empty if none is bound. */
  readonly formData: FormData;
}

/** How a submission ended. */
export type SubmitResult<Output> =
  | { readonly status: 'submitted'; readonly output: Output }
  | { readonly status: 'invalid'; readonly errors: FormErrors }
  | { readonly status: 'failed'; readonly error: unknown }
  | { readonly status: 'cancelled' };
