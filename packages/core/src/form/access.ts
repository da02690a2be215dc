import type { PathOutline } from '../definition/outline.ts';
import type { OwnedOptions } from '../store/lifetime.ts';
import { expectThat } from '../store/options.ts';
import type { Cleanup } from '../store/store.ts';
import type { FormEvent } from './changes.ts';
import type { FormErrors } from './errors/node-errors.ts';
import type { AnyForm } from './form.ts';
import type { Submitter } from './submission/submitter.ts';

/** The values at one moment, for an add-on that sends them somewhere and hears back later. */
export interface FormCheckpoint {
  /** Makes them the initial values. What has been edited since stays, and is dirty. */
  accept(): void;
  /** Shows the server's errors about them: on rows that have moved, but not on edited fields. */
  refuse(errors: FormErrors): void;
}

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
  /** The values, not copied. Never change them. A part is the same object until it changes. */
  read(): unknown;
  /** Likewise, the initial values. */
  readInitial(): unknown;
  /** As `setValues`, but `undefined` empties a field even if the schema has a default for it. */
  write(values: unknown): void;
  /** Makes all that `work` does to the form one change, which listeners hear of afterwards. */
  batch(work: () => void): void;
  checkpoint(): FormCheckpoint;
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
