import { expectCallback, expectThat } from '../store/options.ts';
import { join, NONE } from '../store/same.ts';
import { flattenRules, NO_RULES, runRules } from '../text/checklist.ts';
import { diffText, type TextEdit } from '../text/diff.ts';
import { fitEdit, wholeCharacters, type Fitted } from '../text/fit.ts';
import { count } from '../text/length.ts';
import { fits, overflowMessage, resolveLimit, sizeMessage, type Limit } from '../text/limit.ts';
import { remeasure, type Measured } from '../text/measure.ts';
import type { Message } from '../text/message.ts';
import type { Rule } from '../text/rule.ts';
import { safeTransform, type Transform } from '../text/transform.ts';
import { FieldCell } from './field-cell.ts';
import type { EditResult } from './field.ts';
import type { FieldContext, FieldHost } from './host.ts';
import type { TextField, TextFieldSettings, TextFieldSnapshot } from './text-field.ts';

/** A text of more UTF-16 units than this many times the limit is fitted without counting it all. */
const WORTH_COUNTING = 32;

/** Text settings, checked and filled in. Fields with the same settings share one. */
export interface TextPlan {
  readonly rules: readonly Rule[];
  readonly open: Limit;
  readonly secret: Limit;
  /** The limit comes from the form's schema, which also words the error. */
  readonly counterOnly?: boolean;
}

export function resolveText(settings: TextFieldSettings): TextPlan {
  expectCallback(settings.transform, 'transform');
  return {
    rules: flattenRules(settings.rules),
    open: resolveLimit(settings, false),
    secret: resolveLimit(settings, true),
  };
}

export function expectText(text: unknown, maxSize = Infinity): asserts text is string {
  expectThat(typeof text === 'string', 'The text', 'a string', text);
  if (text.length > maxSize) throw new RangeError(sizeMessage(maxSize).text);
}

/** Throws unless the edit has a text, and a range within `before`. */
export function expectEdit(before: string, { start, end, text }: TextEdit): void {
  expectText(text);
  expectPosition(start, 0, before.length, 'start');
  expectPosition(end, start, before.length, 'end');
}

/** A field whose value is text. */
export class TextCell extends FieldCell<string, TextFieldSnapshot> implements TextField {
  declare protected readonly settings: TextFieldSettings;
  private limit: Limit;
  private length: number;
  private overflowed = false;
  private notice: Message | undefined;
  private checklist = NO_RULES;
  /** The text from before the composition, and each one that it has passed through since. */
  declare private composed: { base: Measured; readonly drafts: Set<string> } | undefined;

  constructor(
    value: string,
    settings: TextFieldSettings,
    private plan: TextPlan,
    context?: FieldContext,
    host?: FieldHost,
  ) {
    super(value, settings, context, host);
    this.limit = this.secret ? plan.secret : plan.open;
    expectText(value, this.limit.maxSize);
    this.length = count(value, this.limit.unit);
  }

  override input(text: string, caret?: number): EditResult {
    expectText(text);
    if (caret !== undefined) expectPosition(caret, 0, text.length, 'caret');
    const before = this.measured();
    if (text === before.value || this.locked) return this.unedited(caret);

    const { limit } = this;
    const composing = this.modes.composition === 'composing';
    const mayFit = !this.settings.transform && text.length <= limit.limit * WORTH_COUNTING;
    if ((mayFit || composing) && text.length <= limit.maxSize) {
      const length = remeasure(before, text, limit.unit);
      if (composing || fits(limit, length, text.length)) {
        this.take(text, length, false);
        return { value: text, caret: caret ?? text.length };
      }
    }
    return this.commit(this.fitWhole(before, text, caret));
  }

  override inputText(text: string, caret?: number): EditResult {
    return this.input(text, caret);
  }

  edit(edit: TextEdit): EditResult {
    const { value } = this;
    expectEdit(value, edit);
    const { start, end, text } = edit;
    if (this.locked) return this.unedited(end);
    return this.modes.composition === 'composing'
      ? this.input(value.slice(0, start) + text + value.slice(end), start + text.length)
      : this.commit(fitEdit(this.measured(), edit, this.limit, this.transform()));
  }

  override set(text: string): void {
    expectText(text, this.limit.maxSize);
    // A model that is written back late would otherwise undo the composition's later letters.
    if (!this.composed?.drafts.has(text)) super.set(text);
  }

  startComposition(): void {
    if (this.modes.composition === 'composing' || this.locked) return;
    this.composed = { base: this.measured(), drafts: new Set() };
    this.send('composition.start');
    this.changed();
  }

  endComposition(caret?: number): EditResult {
    const { composed, value } = this;
    if (caret !== undefined) expectPosition(caret, 0, value.length, 'caret');
    if (!composed || this.disposed) return this.unedited(caret);
    this.composed = undefined;
    this.send('composition.end');
    if (value !== composed.base.value)
      return this.commit(this.fitWhole(composed.base, value, caret));
    this.changed();
    return this.unedited(caret);
  }

  override validateNow(): void {
    this.endComposition();
    super.validateNow();
  }

  override store(value: string): boolean {
    if (value === this.value) return false;
    this.length = remeasure(this.measured(), value, this.limit.unit);
    this.overflowed = false;
    this.notice = undefined;
    if (this.composed) this.composed.base = { value, length: this.length };
    this.replace(value);
    return true;
  }

  override forget(): void {
    super.forget();
    this.overflowed = false;
    this.notice = undefined;
  }

  override judgeAfresh(): void {
    super.judgeAfresh();
    this.checklist = NO_RULES;
  }

  override conceal(): void {
    super.conceal();
    this.usePlan(this.plan);
  }

  /** Counts by another plan, as when the form has a new schema. */
  usePlan(plan: TextPlan): void {
    this.plan = plan;
    this.limit = this.secret ? plan.secret : plan.open;
    const measure = (value: string): number => count(value, this.limit.unit);
    this.length = measure(this.value);
    const { composed } = this;
    if (composed) composed.base = { ...composed.base, length: measure(composed.base.value) };
  }

  protected override judge(): void {
    super.judge();
    if (!this.plan.rules.length) return;
    const { onError, translate } = this.context;
    this.checklist = runRules(this.plan.rules, this.value, this.checklist, onError, translate);
  }

  protected override ownErrors(): readonly string[] {
    const { limit, length, notice } = this;
    const { errors } = this.checklist;
    if (notice) return join([this.wordsFor(notice)], errors);
    if (fits(limit, length, this.value.length) || this.plan.counterOnly) return errors;
    // Letters on their way to becoming one character are no error yet.
    const provisional = limit.overflow !== 'flag' && this.modes.composition === 'composing';
    if (provisional) return errors;
    const given = length > limit.limit ? limit.message : undefined;
    return join([given ?? this.wordsFor(overflowMessage(limit, length))], errors);
  }

  protected override describe(): TextFieldSnapshot {
    // Written out whole, because a spread costs more than the rest of a keystroke.
    const { value, length, errors, modes, logic } = this;
    return {
      value,
      text: value,
      length,
      remaining: this.limit.limit - length,
      overflowed: this.overflowed,
      rules: this.checklist.statuses,
      errors,
      shownErrors: this.revealed ? errors : NONE,
      valid: !errors.length && !this.pending,
      dirty: this.settings.equals ? this.isDirty() : value !== this.initial,
      touched: this.touched,
      focused: modes.focus === 'focused',
      composing: modes.composition === 'composing',
      checking: modes.check !== 'idle',
      hidden: logic.hidden,
      disabled: logic.disabled,
      readOnly: logic.readOnly,
      required: logic.required,
      warnings: logic.warnings,
    };
  }

  private measured(): Measured {
    return { value: this.value, length: this.length };
  }

  private unedited(caret = Infinity): EditResult {
    return { value: this.value, caret: Math.min(caret, this.value.length) };
  }

  private fitWhole(before: Measured, text: string, caret: number | undefined): Fitted {
    const edit = wholeCharacters(before.value, diffText(before.value, text, caret));
    const fitted = fitEdit(before, edit, this.limit, this.transform());
    return fitted.value === text ? { ...fitted, caret: caret ?? text.length } : fitted;
  }

  private commit({ value, length, caret, overflowed, notice }: Fitted): EditResult {
    this.take(value, length, overflowed, notice);
    return { value, caret };
  }

  private take(value: string, length: number, overflowed: boolean, notice?: Message): void {
    const edited = value !== this.value;
    if (edited) this.replace(value);
    this.length = length;
    this.overflowed = overflowed;
    this.notice = notice;
    if (notice) this.revealed = true;
    const { composed } = this;
    if (composed && value !== composed.base.value) composed.drafts.add(value);
    this.announce(edited, true);
  }

  private transform(): Transform | undefined {
    const { transform } = this.settings;
    return transform && safeTransform(transform, this.context.onError);
  }
}

function expectPosition(position: number, least: number, most: number, name: string): void {
  if (Number.isInteger(position) && position >= least && position <= most) return;
  throw new RangeError(`${name} must be a position from ${least} to ${most}, but got ${position}.`);
}
