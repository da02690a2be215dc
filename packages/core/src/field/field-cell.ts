import { createActor, type Actor } from 'xstate';
import { Emitter } from '../store/emitter.ts';
import { safeInspect } from '../store/inspect.ts';
import { tieToOwners, type OwnedOptions } from '../store/lifetime.ts';
import { expectChoice, expectThat } from '../store/options.ts';
import { differs, join, NONE, same } from '../store/same.ts';
import type { StoreOptions, Subscription } from '../store/store.ts';
import { redact } from '../text/redact.ts';
import { CheckRecord, expectCheck, UNCHECKED } from './check.ts';
import { fieldMachine, type FieldMachineEvent } from './field.machine.ts';
import type { Field, FieldSettings, FieldSnapshot } from './field.ts';
import type { FieldHost } from './host.ts';
import { expectSchema, SchemaRecord } from './schema.ts';

interface Modes {
  readonly focus: 'blurred' | 'focused';
  readonly composition: 'idle' | 'composing';
  readonly check: 'idle' | 'validating' | 'debouncing' | 'running';
}

/** The machine's initial state, which stands for it until the first event. */
const AT_REST: Modes = { focus: 'blurred', composition: 'idle', check: 'idle' };

export function expectFieldSettings(settings: FieldSettings<never>, name = 'The options'): void {
  expectThat(typeof settings === 'object', name, 'an object', settings);
  const { schema, check, showErrors } = settings;
  if (schema !== undefined) expectSchema(schema);
  expectCheck(check);
  expectChoice(showErrors, 'showErrors', ['blur', 'input', 'submit']);
}

/**
 * A field's data, beside its machine. Every change goes the same way: store it, `settle` what
 * follows from it, then `publish`. A form settles all the fields of a change before it publishes any.
 */
export class FieldCell<
  T,
  Snapshot extends FieldSnapshot<T> = FieldSnapshot<T>,
> implements Field<T> {
  errors: readonly string[] = NONE;
  initial: T;
  secret: boolean;
  /** Whether the time to show errors has come. */
  revealed = false;
  readonly check: CheckRecord<T> | undefined;
  protected touched = false;
  protected snapshot: Snapshot | undefined;
  /** Whether the value has yet to meet the rules and the field's own schema. */
  protected unjudged = true;
  protected readonly emitter: Emitter<Snapshot>;
  private published: Snapshot | undefined;
  /** Undefined until the first event, and null once the field is disposed. */
  private actor: Actor<typeof fieldMachine> | undefined | null;
  private readonly schema: SchemaRecord | undefined;
  private answered: T | undefined;

  constructor(
    protected value: T,
    protected readonly settings: FieldSettings<T>,
    protected readonly context: StoreOptions = settings as StoreOptions,
    protected readonly host?: FieldHost,
  ) {
    if (!host) expectFieldSettings(settings);
    this.initial = value;
    this.secret = !!settings.secret;
    this.emitter = new Emitter(context.onError);
    this.schema = settings.schema && new SchemaRecord(settings.schema);
    this.check = settings.check && new CheckRecord(settings.check);
  }

  // Vue leaves an object with a tag of its own out of its deep proxies.
  get [Symbol.toStringTag](): string {
    return 'Field';
  }

  get path(): string | undefined {
    return this.host?.path;
  }

  get disposed(): boolean {
    return this.actor === null;
  }

  /** An answer is still owed. A check that `dispose` cut short stays so, and never passes. */
  get pending(): boolean {
    const { check, schema, host } = this;
    const checking = !!check && check.wanted !== 'idle' && !this.errors.length;
    return checking || !!schema?.answer || !!host?.awaiting;
  }

  get modes(): Modes {
    return (this.actor?.getSnapshot().value as Modes | undefined) ?? AT_REST;
  }

  getSnapshot(): Snapshot {
    if (!this.snapshot) this.changed();
    return (this.snapshot ??= this.published = this.describe());
  }

  subscribe(listener: (snapshot: Snapshot) => void, onEnd?: () => void): Subscription {
    this.getSnapshot();
    return this.emitter.subscribe(listener, onEnd);
  }

  input(value: T): void {
    if (!this.disposed) this.announce(this.take(value), true);
  }

  set(value: T): void {
    if (!this.disposed) this.announce(this.take(value), false);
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
      this.take(this.initial);
      this.forget();
      this.changed();
    }
  }

  validate(): Promise<boolean> {
    if (this.host) return this.host.validate();
    this.hurry();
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

  /** Stores a value. Returns whether it is a new one. */
  take(value: T): boolean {
    if (same(value, this.value)) return false;
    this.value = value;
    this.unjudged = true;
    this.check?.edited();
    return true;
  }

  /** Forgets what the user has done. */
  forget(): void {
    this.touched = this.revealed = false;
    this.check?.forget();
  }

  /** Shows the errors and asks for the check's answer now. */
  hurry(): void {
    this.revealed = true;
    this.check?.hurry();
    if (this.schema?.errors[0] === UNCHECKED) this.unjudged = true;
  }

  /** Renews the snapshot, if there is one, so that whoever shows the path reads it again. */
  moved(): Snapshot | undefined {
    return (this.snapshot &&= { ...this.snapshot });
  }

  conceal(): void {
    this.secret = this.unjudged = true;
  }

  /** Works out the errors, the check's state and the snapshot. */
  settle(): void {
    if (this.unjudged) this.judge();
    const { host, check } = this;
    const vacant = host?.vacant;
    if (vacant) check?.forget();
    const own = vacant ? NONE : this.ownErrors();
    let written = join(vacant ? NONE : (this.schema?.errors ?? NONE), host?.schemaErrors ?? NONE);
    const clean = !own.length && !written.length;

    const state = this.modes.check;
    let next: Modes['check'] = 'idle';
    if (this.disposed) next = state;
    else if (this.schema?.answer ?? host?.awaiting) next = 'validating';
    else if (check && clean) {
      // The timer may have moved on to `running` by itself.
      next = state === 'running' && !check.outdated && !check.errors ? state : check.wanted;
      written = check.errors ?? NONE;
    }

    if (host) written = join(written, host.serverErrors);
    // The last answer of an asynchronous schema stays until the next, and quotes the last value.
    if (next !== 'validating') this.answered = this.value;
    if (this.secret && written.length) {
      for (const secret of new Set([this.answered, this.value])) {
        written = written.map((message) => redact(message, String(secret ?? '')));
      }
    }
    const errors = join(own, written);
    if (!same(errors, this.errors)) this.errors = errors;
    // This comes last, because starting or aborting a check runs code that may write to the field.
    if (next !== state || (next === 'running' && check?.outdated)) this.send(`check.${next}`);

    if (this.snapshot) {
      const snapshot = this.describe();
      if (snapshot.value !== this.snapshot.value || !shallow(snapshot, this.snapshot)) {
        this.snapshot = snapshot;
      }
    }
  }

  publish(): void {
    const { snapshot } = this;
    if (snapshot && snapshot !== this.published) this.emitter.emit((this.published = snapshot));
  }

  protected announce(edited: boolean, byUser: boolean): void {
    if (edited && byUser && this.settings.showErrors === 'input') this.revealed = true;
    if (edited && this.host) this.host.write(this.value, byUser);
    else this.changed();
  }

  protected changed(): void {
    if (this.host) this.host.refresh();
    else {
      this.settle();
      this.publish();
    }
  }

  protected send(type: FieldMachineEvent['type']): void {
    if (this.disposed) return;
    const { inspect, onError } = this.context;
    if (!this.actor) {
      const input = this.check?.machineInput(
        () => this.value,
        () => this.changed(),
        onError,
      );
      this.actor = createActor(fieldMachine, {
        id: this.path,
        input,
        inspect: safeInspect(inspect, onError),
      }).start();
    }
    this.actor.send({ type });
  }

  protected judge(): void {
    this.unjudged = false;
    this.schema?.run(this.value, () => this.changed(), this.context.onError);
  }

  /** The errors whose wording is fixed, and so can hold no secret. */
  protected ownErrors(): readonly string[] {
    return NONE;
  }

  protected describe(): Snapshot {
    const { value, errors, modes } = this;
    return {
      value,
      errors,
      shownErrors: this.revealed ? errors : NONE,
      valid: !errors.length && !this.pending,
      dirty: differs(value, this.initial),
      touched: this.touched,
      focused: modes.focus === 'focused',
      checking: modes.check !== 'idle',
    } satisfies FieldSnapshot<T> as Snapshot;
  }
}

function shallow<T extends object>(a: T, b: T): boolean {
  for (const key in a) if (!Object.is(a[key], b[key])) return false;
  return true;
}
