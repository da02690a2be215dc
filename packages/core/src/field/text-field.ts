import type { OwnedOptions } from '../store/lifetime.ts';
import type { ObservableStore } from '../store/store.ts';
import type { RuleList } from '../text/checklist.ts';
import type { TextEdit } from '../text/diff.ts';
import type { LimitOptions } from '../text/limit.ts';
import type { TranslateOptions } from '../text/message.ts';
import type { RuleStatus } from '../text/rule.ts';
import type { CheckContext } from './check.ts';
import type { EditResult, Field, FieldSettings, FieldSnapshot } from './field.ts';

/** How a text field limits and judges its text, on its own or in a form. */
export interface TextFieldSettings<Context = CheckContext>
  extends FieldSettings<string, Context>, LimitOptions {
  readonly rules?: RuleList | undefined;
  /**
   * Rewrites the text after each of the user's edits, before the limit applies. It is also called
   * with parts of the text, so it must be pure, and leave its own output as it is.
   */
  readonly transform?: ((text: string) => string) | undefined;
}

/** The options of {@link createTextField}. */
export interface TextFieldOptions extends TextFieldSettings, OwnedOptions, TranslateOptions {
  /** @default '' */
  readonly initial?: string | undefined;
}

/** The state of a {@link TextField}. */
export interface TextFieldSnapshot extends FieldSnapshot<string> {
  /** The length in the unit of the limit. */
  readonly length: number;
  /** The limit less the length: negative when over it, Infinity when there is none. */
  readonly remaining: number;
  /** The last edit was cut or refused. */
  readonly overflowed: boolean;
  /** The checklist, in the order of the rules. */
  readonly rules: readonly RuleStatus[];
  /** An input method is at work, so the end of the edit is not yet known. */
  readonly composing: boolean;
}

/** A text with its limit, rules and errors. Call the methods on the field: they are not bound. */
export interface TextField extends Field<string>, ObservableStore<TextFieldSnapshot> {
  getSnapshot(): TextFieldSnapshot;
  subscribe: ObservableStore<TextFieldSnapshot>['subscribe'];
  [Symbol.observable]: ObservableStore<TextFieldSnapshot>[typeof Symbol.observable];
  /**
   * The user's edit, as the whole new text. `caret`, the end of what was inserted, tells where
   * the edit was when the text alone cannot.
   */
  input(text: string, caret?: number): EditResult;
  /** The user's edit, as a range of the current text. */
  edit(edit: TextEdit): EditResult;
  /** The program's write. It is never cut or transformed; text over the limit gets an error. */
  set(text: string): void;
  /** An input method has begun. Until it ends, edits are neither cut nor transformed. */
  startComposition(): void;
  /** The input method has ended. All that it did is applied as one edit. */
  endComposition(caret?: number): EditResult;
}
