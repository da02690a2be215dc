import { createField, type Field, type Format } from '@keelform/core';

/** Edits a formatted field as a browser would, and knows where the caret is. */
export class Typist {
  readonly field: Field<unknown>;
  private start: number;
  private end: number;

  constructor(format: Format<never>, initial?: unknown) {
    this.field = createField<unknown>({ format: format as never, initial });
    this.start = this.end = this.text.length;
  }

  get text(): string {
    return this.field.getSnapshot().text;
  }

  get value(): unknown {
    return this.field.getSnapshot().value;
  }

  get error(): string | undefined {
    return this.field.getSnapshot().errors[0];
  }

  /** The text, with `|` for the caret. */
  get shown(): string {
    return `${this.text.slice(0, this.end)}|${this.text.slice(this.end)}`;
  }

  select(start: number, end = start): this {
    [this.start, this.end] = [start, end];
    return this;
  }

  type(keys: string): this {
    for (const key of keys) this.paste(key);
    return this;
  }

  paste(text: string): this {
    return this.replace(this.start, this.end, text);
  }

  pasteOver(text: string): this {
    return this.select(0, this.text.length).paste(text);
  }

  backspace(): this {
    const { start, end } = this;
    return this.replace(start < end ? start : Math.max(0, start - 1), end, '');
  }

  delete(): this {
    const { start, end } = this;
    return this.replace(start, start < end ? end : end + 1, '');
  }

  leave(): this {
    this.field.blur();
    return this.select(this.text.length);
  }

  private replace(from: number, to: number, inserted: string): this {
    const { text, start, end } = this;
    const after = text.slice(0, from) + inserted + text.slice(to);
    return this.select(this.field.inputText(after, from + inserted.length, { start, end }).caret);
  }
}

/** Each language that `Intl` knows by a code of two letters, and regions with ways of their own. */
export function manyLocales(): string[] {
  const letters = Array.from('abcdefghijklmnopqrstuvwxyz');
  const languages = letters.flatMap((first) => letters.map((second) => first + second));
  const regions = `ar-EG ar-MA ar-SA ccp de-AT de-CH en-CA en-GB en-IN en-ZA es-419 es-MX ff-Adlm
    fr-CA fr-CH it-CH nl-BE pt-CV pt-PT sr-Latn ur-IN zh-HK zh-TW`.split(/\s+/);
  return Intl.NumberFormat.supportedLocalesOf([...languages, ...regions]);
}
