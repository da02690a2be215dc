import type { Steps, StoreOptions, SubmitContext, ValueType } from '@keelform/core';
import type { BindInputOptions } from '../input/options.ts';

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

/**
 * The options of {@link bindControl}. What `form.lookup(path)` returns fits `type`, `rowType` and
 * `empty`.
 */
export interface BindControlOptions<T = unknown> extends BindInputOptions<T> {
  /**
   * What the control's text is read as.
   * @default what the field's schema takes, or the type of its value, or else what the control is for
   */
  readonly type?: ValueType | undefined;
  /**
   * What each choice is read as, if the field holds a list.
   * @default the type of the list's first item, or else 'text'
   */
  readonly rowType?: ValueType | undefined;
  /**
   * What an emptied control gives a field that holds no text.
   * @default null if the field holds it when it is bound, or else undefined
   */
  readonly empty?: null | undefined;
}
