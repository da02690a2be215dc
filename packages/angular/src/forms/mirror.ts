import { FormControl, NgControl, Validators } from '@angular/forms';
import type { FieldSnapshot } from '@keelform/core';

/** What decides how a form field is drawn. A keystroke that changes none of it refreshes nothing. */
const lookOf = (snapshot: FieldSnapshot<unknown>): string =>
  JSON.stringify([
    snapshot.shownErrors,
    snapshot.touched,
    snapshot.dirty,
    snapshot.text === '' && !snapshot.value,
    snapshot.disabled,
    snapshot.required,
  ]);

/**
 * A field as the `NgControl` that components inject, as Angular Material's do for their error state.
 * It only follows the field.
 */
export class Mirror extends NgControl {
  override readonly control = new FormControl<unknown>(null);
  #look: string | undefined;
  #wasDisabled = false;

  /** Null leaves a component's own `disabled` alone, until the field has something to say on it. */
  override get disabled(): boolean | null {
    return this.#wasDisabled ? this.control.disabled : null;
  }

  /** Angular's own accessors call this. Edits reach the field through `registerOnChange`. */
  override viewToModelUpdate(value: unknown): void {
    this.control.setValue(value, { emitEvent: false });
  }

  /** Takes on the field's state, and says whether the component has to be drawn again. */
  follow(snapshot: FieldSnapshot<unknown>): boolean {
    const { control } = this;
    const { value, shownErrors, touched, dirty, disabled, required } = snapshot;
    const look = lookOf(snapshot);
    const changed = look !== this.#look;
    const notice = { emitEvent: changed };
    this.#look = look;
    this.#wasDisabled ||= disabled;

    // Components look for this validator to draw their mark. Its verdict is replaced below.
    // eslint-disable-next-line @typescript-eslint/unbound-method -- it is known by its identity
    control.setValidators(required ? Validators.required : null);
    if (disabled !== control.disabled) control[disabled ? 'disable' : 'enable'](notice);
    control.setValue(value, notice);
    control.setErrors(shownErrors.length ? { keelform: shownErrors } : null, notice);
    // The field decides when errors show, and components show those of a touched control.
    control[touched || shownErrors.length ? 'markAsTouched' : 'markAsUntouched'](notice);
    control[dirty ? 'markAsDirty' : 'markAsPristine'](notice);
    return changed;
  }
}
