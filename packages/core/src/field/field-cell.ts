import { tieToOwners, type OwnedOptions } from '../store/lifetime.ts';
import type { Listener, Subscription } from '../store/store.ts';
import type { AnyFormat, EditHint } from '../text/format.ts';
import type { EditResult, Field, FieldSnapshot } from './field.ts';
import type { PathInfo } from './path-info.ts';
import { FieldState } from './field-state.ts';

/** The methods of a {@link Field}: what the user and the program do to a field's state. */
export class FieldCell<T, Snapshot extends FieldSnapshot<T> = FieldSnapshot<T>>
  extends FieldState<T, Snapshot>
  implements Field<T>
{
  // Vue leaves an object with a tag of its own out of its deep proxies.
  get [Symbol.toStringTag](): string {
    return 'Field';
  }

  get format(): AnyFormat | undefined {
    return this.settings.format;
  }

  /** The user's edits are ignored. */
  protected get locked(): boolean {
    return this.disposed || !!this.host?.locked;
  }

  getSnapshot(): Snapshot {
    if (!this.snapshot) this.changed();
    // A copy. If the first snapshots of a large form came from `describe`, V8 would see them last,
    // and would put those of all later keystrokes in its old generation, at a third more each.
    return (this.snapshot ??= this.published = { ...this.describe() });
  }

  subscribe(listener: Listener<Snapshot>, onEnd?: () => void): Subscription {
    this.getSnapshot();
    return this.emitter.subscribe(listener, onEnd);
  }

  lookup(): PathInfo | undefined {
    return this.host?.lookup();
  }

  input(value: T): void {
    if (!this.locked) this.announce(this.store(value), true);
  }

  inputText(text: string, caret?: number, hint?: EditHint): EditResult;
  inputText(): never {
    throw new TypeError('inputText needs a text field, or a field with a format.');
  }

  set(value: T): void {
    if (!this.disposed) this.announce(this.store(value), false);
  }

  assume(value: T): void {
    if (this.disposed) return;
    if (this.host) this.host.assume(value);
    else {
      if (!this.getSnapshot().dirty) this.initial = value;
      this.set(value);
    }
  }

  focus(): void {
    if (this.modes.focus === 'blurred') this.send('focus');
    this.changed();
  }

  blur(): void {
    if (this.disposed) return;
    if (this.modes.focus === 'focused') this.send('blur');
    this.touched = true;
    if (this.settings.showErrors !== 'submit') this.revealed = true;
    this.changed();
  }

  reset(): void {
    if (this.disposed) return;
    if (this.host) this.host.reset();
    else {
      this.store(this.initial);
      this.forget();
      this.changed();
    }
  }

  validate(): Promise<boolean> {
    if (this.host) return this.host.validate();
    this.validateNow();
    this.changed();
    return new Promise((resolve) => {
      const answer = (): void => {
        const { checking, valid } = this.getSnapshot();
        if (checking) return;
        resolve(valid);
        subscription.unsubscribe();
      };
      const subscription = this.subscribe(answer);
      answer();
    });
  }

  revalidate(): void {
    if (this.disposed) return;
    this.judgeAfresh();
    this.changed();
  }

  markSecret(): void {
    if (this.secret) return;
    this.conceal();
    this.host?.markSecret();
    this.changed();
  }

  dispose(): void {
    if (this.disposed) return;
    const { actor } = this;
    this.actor = null;
    actor?.stop();
    this.schema?.abandon();
    if (actor && this.snapshot) this.changed();
    this.emitter.end();
  }

  /** Ties a field that has no form to its signal and its view. */
  own(options: OwnedOptions): this {
    tieToOwners(this.emitter, options, () => this.dispose());
    return this;
  }

  protected announce(edited: boolean, byUser: boolean): void {
    if (edited && byUser && this.settings.showErrors === 'input') this.revealed = true;
    if (edited && this.host) this.host.write(this.value, byUser);
    else this.changed();
  }
}
