import { Emitter } from '../store/emitter.ts';
import { join, NONE, same } from '../store/same.ts';
import { ObservableBase } from '../store/observable.ts';
import { translateMessage, type Message } from '../text/message.ts';
import { redact } from '../text/redact.ts';
import { CheckRecord } from './check.ts';
import type { FieldMachineEvent, FieldMachineInput } from './field.machine.ts';
import type { FieldLogic, FieldSettings, FieldSnapshot } from './field.ts';
import { NO_LOGIC, type FieldContext, type FieldHost } from './host.ts';
import { AT_REST, isNews, startActor, type FieldActor, type Modes } from './modes.ts';
import { SchemaRecord } from './schema-record.ts';
import { differsBy, expectFieldSettings } from './settings.ts';

/**
 * A field's data, beside its machine. Every change goes the same way: `store` it, `settle` what
 * follows from it, then `publish`. A form settles all the fields of a change before it publishes any.
 */
export class FieldState<T, Snapshot extends FieldSnapshot<T>> extends ObservableBase<Snapshot> {
  errors: readonly string[] = NONE;
  initial: T;
  secret: boolean;
  /** Whether the time to show errors has come. */
  revealed = false;
  /** An answer is still owed. A check that `dispose` cut short stays so, and never passes. */
  pending = false;
  /** On every field, so that those with a check share their shape, and V8's code, with the rest. */
  readonly check: CheckRecord<T> | undefined;
  protected touched = false;
  protected snapshot: Snapshot | undefined;
  /** Whether the value has yet to meet the rules and the field's own schema. */
  protected needsJudging = true;
  protected readonly emitter: Emitter<Snapshot>;
  protected published: Snapshot | undefined;
  /** Undefined until the first event, and null once the field is disposed. */
  protected actor: FieldActor | undefined | null;
  // Few fields have what is only `declare`d, and the others are spared its memory.
  declare protected readonly schema: SchemaRecord | undefined;
  /** The value that the schemas last answered for, and so may quote. */
  private quoted: T | undefined;

  constructor(
    protected value: T,
    protected readonly settings: FieldSettings<T>,
    protected readonly context: FieldContext = settings as FieldContext,
    readonly host?: FieldHost,
  ) {
    super();
    if (!host) expectFieldSettings(settings);
    this.initial = value;
    this.secret = !!settings.secret;
    this.emitter = new Emitter(context.onError);
    if (settings.schema) this.schema = new SchemaRecord(settings.schema);
    if (settings.check) this.check = new CheckRecord(settings.check);
  }

  get path(): string | undefined {
    return this.host?.path;
  }

  get disposed(): boolean {
    return this.actor === null;
  }

  get modes(): Modes {
    return (this.actor?.getSnapshot().value as Modes | undefined) ?? AT_REST;
  }

  protected get logic(): FieldLogic {
    return this.host?.logic ?? NO_LOGIC;
  }

  private get awaitsSchema(): boolean {
    return !!this.schema?.answer || !!this.host?.awaitsSchema;
  }

  private get needsCheck(): boolean {
    return !!this.check?.owesAnswer && !this.errors.length && !this.awaitsSchema;
  }

  /** Returns whether the value is a new one. */
  store(value: T): boolean {
    if (same(value, this.value)) return false;
    this.replace(value);
    return true;
  }

  /** Forgets what the user has done. */
  forget(): void {
    this.touched = this.revealed = false;
    this.check?.reset();
  }

  /** Shows the errors, tries again whatever has failed, and asks for the check's answer now. */
  validateNow(): void {
    this.revealed = true;
    this.check?.request(!!this.host);
    if (this.errors.length) this.needsJudging = true;
  }

  /** Forgets every verdict, since what the rules, the schema or the check go by has changed. */
  judgeAfresh(): void {
    const { check } = this;
    this.needsJudging = true;
    if (check && (check.errors ?? check.owesAnswer)) check.edited();
  }

  /** Renews the snapshot, if there is one, so that whoever shows the path reads it again. */
  moved(): Snapshot | undefined {
    return (this.snapshot &&= { ...this.snapshot });
  }

  conceal(): void {
    this.secret = this.needsJudging = true;
  }

  /** Works out the errors and the snapshot, and tells the machine what has happened. */
  settle(): void {
    if (this.needsJudging) this.judge();
    const { check, awaitsSchema } = this;
    const errors = this.findErrors(awaitsSchema);
    if (errors !== this.errors && !same(errors, this.errors)) this.errors = errors;
    this.pending = awaitsSchema || (!!check?.owesAnswer && !errors.length);

    // This comes last, because starting or aborting a check runs code that may write to the field.
    if (this.pending || this.actor) this.tellMachine(awaitsSchema);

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

  protected replace(value: T): void {
    this.value = value;
    this.needsJudging = true;
    this.check?.edited();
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
    this.actor ??= startActor(this.path, this.machineInput(), this.context);
    this.actor.send({ type });
  }

  protected judge(): void {
    this.needsJudging = false;
    this.schema?.run(this.value, this.changed.bind(this), this.context);
  }

  protected wordsFor(message: Message): string {
    return translateMessage(message, this.context.translate, this.context.onError);
  }

  /** The errors whose wording is fixed, and so can hold no secret. */
  protected ownErrors(): readonly string[] {
    return NONE;
  }

  protected isDirty(): boolean {
    return differsBy(this.settings, this.value, this.initial, this.context.onError);
  }

  protected describe(): Snapshot {
    const { value, errors, modes } = this;
    return {
      value,
      text: typeof value === 'object' ? '' : String(value ?? ''),
      errors,
      shownErrors: this.revealed ? errors : NONE,
      valid: !errors.length && !this.pending,
      dirty: this.isDirty(),
      touched: this.touched,
      focused: modes.focus === 'focused',
      checking: modes.check !== 'idle',
      ...this.logic,
    } satisfies FieldSnapshot<T> as Snapshot;
  }

  protected findErrors(awaitsSchema: boolean): readonly string[] {
    const { host, check } = this;
    const found = host?.errors;
    const skipsOptions = host?.skipsOptions;
    if (skipsOptions) check?.reset();
    let own = skipsOptions ? NONE : this.ownErrors();
    let worded = join(skipsOptions ? NONE : (this.schema?.errors ?? NONE), found?.schema ?? NONE);
    if (!own.length && !worded.length) {
      const ruleError = host?.ruleError;
      if (ruleError) own = [this.wordsFor(ruleError)];
      else if (!awaitsSchema) worded = check?.errors ?? NONE;
    }
    if (found) worded = join(worded, found.server);

    // The last answer of an asynchronous schema stays until the next, and quotes the last value.
    if (!awaitsSchema) this.quoted = this.value;
    if (this.secret && worded.length) worded = withoutSecrets(worded, [this.quoted, this.value]);
    return join(own, worded);
  }

  private tellMachine(awaitsSchema: boolean): void {
    const { check } = this;
    const event = check?.takeEvent() ?? 'verdict';
    const needsCheck = this.pending && !awaitsSchema;
    if (isNews(this.modes.check, event, awaitsSchema, needsCheck, !!check?.outdated)) {
      this.send(event);
    }
  }

  private machineInput(): FieldMachineInput {
    return {
      awaitsSchema: () => this.awaitsSchema,
      needsCheck: () => this.needsCheck,
      ...this.check?.machineInput(
        (signal) => [this.value, this.host?.checkContext(signal) ?? { signal }],
        () => this.changed(),
        this.context,
      ),
    };
  }
}

function withoutSecrets(messages: readonly string[], secrets: readonly unknown[]): string[] {
  const texts = [...new Set(secrets)].map((secret) => String((secret as number | null) ?? ''));
  return messages.map((message) => texts.reduce((text, one) => redact(text, one), message));
}

function shallow<T extends object>(a: T, b: T): boolean {
  for (const key in a) if (!Object.is(a[key], b[key])) return false;
  return true;
}
