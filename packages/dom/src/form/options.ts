import type { Steps, StoreOptions, SubmitContext } from '@keelform/core';

/** The options of {@link bindForm}. `inspect` receives the events of the text controls' coordinators. */
export interface BindFormOptions extends StoreOptions {
  /**
   * Lets the element submit itself once `form.submit()` has succeeded: the browser posts it, or a
   * framework runs its `action`. Other submit listeners hear only of that submission.
   * @default false
   */
  readonly nativeSubmit?: boolean | undefined;
  /**
   * Focuses the first control with an error when a submission ends as invalid.
   * @default true
   */
  readonly focusInvalid?: boolean | undefined;
  /** The form's steps. Before the last, a submit event goes on to the next and submits nothing. */
  readonly steps?: Pick<Steps, 'getSnapshot' | 'next'> | undefined;
  /**
   * Runs in place of the browser's submission for a button with `formnovalidate`, such as "Save
   * draft". Nothing is validated, and the form stays dirty.
   */
  readonly onUnvalidatedSubmit?:
    ((context: Pick<SubmitContext, 'submitter' | 'formData'>) => unknown) | undefined;
}
