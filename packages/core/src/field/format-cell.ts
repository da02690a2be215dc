import { attempt } from '../store/report.ts';
import { NONE, same } from '../store/same.ts';
import type { TextEdit } from '../text/diff.ts';
import type { AnyFormat, EditHint, FormattedText } from '../text/format.ts';
import type { Message } from '../text/message.ts';
import { reformat } from '../text/reformat.ts';
import { FieldCell } from './field-cell.ts';
import type { EditResult, FieldSettings, FieldSnapshot } from './field.ts';
import type { FieldContext, FieldHost } from './host.ts';
import { readFormatted } from './read-formatted.ts';
import { expectEdit, expectText } from './text-cell.ts';
import type { TextFieldSnapshot } from './text-field.ts';

type Snapshot = FieldSnapshot<unknown> & Omit<TextFieldSnapshot, 'value'>;

/** What an input method has done so far, and what that comes to if it ends now. */
interface Composition {
  readonly base: FormattedText;
  outcome: FormattedText | undefined;
}

/**
 * A field with a format: a value, and the text that shows it. Text that cannot be read is the
 * value, so drafts, undo and `dirty` need to know nothing of formats. It has a text field's
 * members, since a form types a field of strings as one.
 */
export class FormatCell extends FieldCell<unknown, Snapshot> {
  declare protected readonly settings: FieldSettings<unknown> & {
    readonly format: AnyFormat;
    /** A rule works the value out. Nobody could mend its text, and no server reads that. */
    readonly derived?: boolean;
  };
  declare private readonly type: string;
  declare protected shown: FormattedText;
  declare protected error: Message | undefined;
  declare private overflowed: boolean;
  declare private composition: Composition | undefined;
  /** The initial value, and what its text reads as, so that no keystroke has to write it again. */
  declare protected lastInitial: unknown;
  declare protected lastRead: unknown;

  constructor(
    value: unknown,
    settings: FieldSettings<never>,
    type: string,
    context?: FieldContext,
    host?: FieldHost,
  ) {
    super(value, settings as FieldSettings<unknown>, context, host);
    this.type = type;
    this.secret ||= !!this.settings.format.secret;
    this.showValue();
  }

  override inputText(text: string, caret?: number, hint?: EditHint): EditResult {
    expectText(text);
    const { composition, shown } = this;
    const typed = { text, caret: caret ?? text.length };
    if (this.locked || text === shown.text) return { value: shown.text, caret: typed.caret };
    let outcome = typed as FormattedText | undefined;
    attempt(() => {
      outcome = reformat(this.settings.format, composition?.base ?? shown, text, caret, hint);
    }, this.context.onError);
    if (!composition) return this.commit(outcome, shown, typed.caret - text.length);
    composition.outcome = outcome;
    return this.commit(typed, composition.base, 0, outcome ?? composition.base);
  }

  edit(edit: TextEdit): EditResult {
    const before = this.shown.text;
    expectEdit(before, edit);
    const { start, end, text } = edit;
    const after = before.slice(0, start) + text + before.slice(end);
    return this.inputText(after, start + text.length, edit);
  }

  override input(value: unknown): EditResult {
    // A string that the format shows as it is may be text rather than a value.
    if (typeof value === 'string' && this.write(value) === value) {
      return this.edit({ start: 0, end: this.shown.text.length, text: value });
    }
    super.input(value);
    return this.inputText(this.shown.text);
  }

  startComposition(): void {
    if (this.modes.composition === 'composing' || this.locked) return;
    this.composition = { base: this.shown, outcome: this.shown };
    this.send('composition.start');
    this.changed();
  }

  endComposition(): EditResult {
    const { composition, shown } = this;
    if (!composition || this.disposed) return this.inputText(shown.text);
    this.composition = undefined;
    this.send('composition.end');
    return this.commit(composition.outcome, composition.base, shown.caret - shown.text.length);
  }

  override blur(): void {
    if (this.disposed) return;
    this.finish();
    // An Intl that rounds what it writes must not change the text.
    if (!this.error && same(this.read(this.write(this.value)).value, this.value)) this.showValue();
    super.blur();
  }

  override validateNow(): void {
    this.finish();
    super.validateNow();
  }

  override store(value: unknown): boolean {
    const stored = super.store(value);
    if (stored) this.showValue();
    return stored;
  }

  override forget(): void {
    super.forget();
    this.showValue();
  }

  /** What the schema says of a text that could not be read is beside the point. */
  protected override findErrors(awaitsSchema: boolean): readonly string[] {
    const errors = super.findErrors(awaitsSchema);
    if (!this.error || this.settings.derived || this.host?.skipsOptions) return errors;
    return [this.wordsFor(this.error)];
  }

  protected override describe(): Snapshot {
    const snapshot: { -readonly [Key in keyof Snapshot]: Snapshot[Key] } = super.describe();
    snapshot.length = (snapshot.text = this.shown.text).length;
    snapshot.remaining = Infinity;
    snapshot.overflowed = this.overflowed;
    snapshot.rules = NONE;
    snapshot.composing = this.modes.composition === 'composing';
    return snapshot;
  }

  protected read(text: string): ReturnType<typeof readFormatted> {
    return readFormatted(this.settings.format, text, this.type, this.context.onError);
  }

  private write(value: unknown): string {
    let text = typeof value === 'string' ? value : '';
    if ((value ?? '') !== '') {
      attempt(
        () => (text = this.settings.format.write(value as never, this.type)),
        this.context.onError,
      );
    }
    return text;
  }

  protected showValue(): void {
    let text = this.write(this.value);
    // The space that marks a text as unread is not shown.
    const bare = text.trimEnd();
    if (bare !== text && this.read(bare).value === text) text = bare;
    this.shown = { text, caret: text.length };
    this.error = this.read(text).error;
    this.overflowed = false;
    this.composition &&= { base: this.shown, outcome: this.shown };
  }

  /** Ends the input method's work, and reads a string that the program gave, as a server would. */
  protected finish(): void {
    this.endComposition();
    const { value, shown } = this;
    if (value && value === shown.text && !this.error && !this.locked) this.commit(shown, shown, 0);
  }

  /**
   * The initial value if `value` is all that its text tells. It may have more to it, such as a time
   * of day or a last zero, and an edit that is taken back must not lose that.
   */
  private orInitial(value: unknown): unknown {
    const { initial } = this;
    // A date can be changed in place.
    if (initial !== this.lastInitial || typeof initial === 'object') {
      const text = this.write((this.lastInitial = initial));
      this.lastRead = text && text !== initial ? this.read(text).value : initial;
    }
    return same(this.lastRead, value) ? initial : value;
  }

  /**
   * Shows `outcome` and takes the value of `meant`. A refused edit leaves `before`, with the caret
   * `fromEnd` as it was.
   */
  private commit(
    outcome: FormattedText | undefined,
    before: FormattedText,
    fromEnd: number,
    meant = outcome ?? before,
  ): EditResult {
    const shown = outcome ?? { ...before, caret: Math.max(0, before.text.length + fromEnd) };
    this.shown = shown;
    const { value, error } = this.read(meant.text);
    this.error = error;
    this.overflowed = !outcome;
    this.announce(super.store(error ? value : this.orInitial(value)), true);
    return { value: shown.text, caret: shown.caret };
  }
}
