import type { PathOutline } from '../definition/outline.ts';
import type { OwnedOptions } from '../store/lifetime.ts';
import { expectThat } from '../store/options.ts';
import type { Cleanup } from '../store/store.ts';
import type { FormEvent } from './changes.ts';
import type { AnyForm } from './form.ts';
import type { Submitter } from './submission/submitter.ts';

/**
 * What an add-on needs beyond `Form`. Drafts, steps, autosave and undo use nothing else. There is
 * one for each form, so it can be the key of an add-on's own state.
 */
export interface FormAccess {
  /** What the schema and the field options say of each place. */
  readonly outline: PathOutline;
  /** The form's own `onError` and `view`, which an add-on takes unless it is given others. */
  readonly options: OwnedOptions;
  isDisposed(): boolean;
  /** The values, or those at a path, not copied. Never change them. */
  read(path?: string): unknown;
  /** The initial values, not copied. */
  readInitial(): unknown;
  /** As `setValues`, but `undefined` empties a field even if the schema has a default for it. */
  write(values: unknown): void;
  /** Makes `value` the whole of what is at a path, or at `''` of the form. Nothing merges. */
  replace(path: string, value: unknown): void;
  /** Makes all that `work` does to the form one change, which listeners hear of afterwards. */
  batch(work: () => void): void;
  /**
   * Notes the values as being sent to a server, and returns what takes the answer: anything that
   * `onSubmit` may return, or a promise of it. If that accepts them, they become the initial values
   * and it resolves to true. If it has errors, they are shown. For a failed `Response` or a rejected
   * promise it rejects. Always call it, since `load` waits until then.
   */
  beginSending(): (answer: unknown) => Promise<boolean>;
  /** The errors that are shown at a path, or at `''` for the form itself. It makes no field. */
  shownErrors(path: string): readonly string[];
  /** The secret places, as keys with `*` for rows: those in `fields`, and those marked since. */
  secrets(): Record<'declared' | 'marked', readonly (readonly string[])[]>;
  /** Calls `listener` with each event, and `onEnd` once the form is disposed. */
  onEvent(listener: (event: FormEvent) => void, onEnd?: () => void): Cleanup;
  /** Supplies the `formData` that `onSubmit` gets. */
  provideFormData(source: (submitter: Submitter | undefined) => FormData): Cleanup;
}

// A registered symbol, so that the ESM and CommonJS copies of core can use each other's forms.
export const ACCESS = /* @__PURE__ */ Symbol.for('keelform.form');

export interface Accessible {
  /** A function, so that a reactive proxy around the form does not wrap the access too. */
  readonly [ACCESS]: () => FormAccess;
}

/**
 * Gives an add-on what it needs of a form beyond the form's own methods.
 *
 * @example
 * ```ts
 * const stop = accessForm(form).onEvent((event) => event === 'submitted' && track('sent'));
 * ```
 */
export function accessForm(form: AnyForm): FormAccess {
  const access = (Object(form) as Partial<Accessible>)[ACCESS]?.();
  expectThat(!!access, 'The form', 'a form from createForm', form);
  return access;
}
