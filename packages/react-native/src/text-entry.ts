import { formatValue, parseValue, type Field, type TextField } from '@keelform/core';

/** A field with a format has a text field's members, whatever its value is. */
const asTextField = (field: Field<unknown>): TextField | undefined =>
  'startComposition' in field ? (field as TextField) : undefined;

/** The text that stands for the field's value. */
function textOf(field: Field<unknown>): string {
  const { value, text } = field.getSnapshot();
  return asTextField(field) ? text : formatValue(value);
}

/**
 * The text of one `TextInput`. JavaScript cannot see an input method at work, and any text that is
 * written to the input ends its composition. So what was typed stays on show, while the field
 * holds what it comes to, until the user leaves or the program writes.
 */
export class TextEntry {
  private pending: { typed: string; standsFor: string } | undefined;

  constructor(private readonly field: Field<unknown>) {}

  get shown(): string {
    const text = textOf(this.field);
    if (this.pending?.standsFor !== text) this.pending = undefined;
    return this.pending?.typed ?? text;
  }

  /** Takes an edit and leaves it on show. Text that does not fit is kept, with an error. */
  keep(typed: string): void {
    const { field } = this;
    const textField = asTextField(field);
    if (!textField) this.parse(typed);
    else {
      // As a whole, since a difference from the field's text would read as a deleted separator.
      textField.edit({ start: 0, end: textOf(field).length, text: typed });
      if (textField.getSnapshot().overflowed && !setUnlessHuge(textField, typed)) return;
    }
    this.pending = { typed, standsFor: textOf(field) };
  }

  /** Takes an edit, and cuts and rewrites it now. Gives the caret, if the text is not as typed. */
  correct(typed: string, caret: number | undefined): number | undefined {
    const textField = asTextField(this.field);
    if (!textField || this.pending) {
      this.keep(typed);
      return undefined;
    }
    const result = textField.inputText(typed, caret);
    return result.value === typed ? undefined : result.caret;
  }

  /** Shows the field's own text from now on. */
  settle(): void {
    this.pending = undefined;
  }

  private parse(typed: string): void {
    const { field } = this;
    const info = field.lookup();
    const type = info?.type ?? (field.getSnapshot().value instanceof Date ? 'date' : 'number');
    field.input(parseValue(typed, type) ?? info?.empty);
  }
}

/** A field takes no text at all beyond its `maxSize`, and has said so in its errors. */
function setUnlessHuge(field: TextField, text: string): boolean {
  try {
    field.set(text);
    return true;
  } catch (error) {
    if (error instanceof RangeError) return false;
    throw error;
  }
}
