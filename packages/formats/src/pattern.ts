import { defineFormat, type Format, type FormatEdit, type FormattedText } from '@keelform/core';
import { asTyped, fold, unreadable } from './text.ts';

/** The options of {@link patternFormat}. */
export interface PatternFormatOptions {
  /** More symbols for the pattern, each with the characters that it takes: `{ x: /[0-9a-f]/ }`. */
  readonly symbols?: Readonly<Record<string, RegExp>> | undefined;
  /**
   * What an error shows as an example.
   * @default made from the pattern
   */
  readonly example?: string | undefined;
}

const SYMBOLS = { 0: /\d/, a: /\p{L}/u, A: /\p{Lu}/u, '*': /[\p{L}\d]/u, '#': /[\p{Lu}\d]/u };

/** The characters that a text enters, and the fixed text that was typed after the last of them. */
type Entry = readonly [value?: string, typedLead?: string];

/**
 * A format for a code of fixed shape. The value is what was entered, without the fixed text.
 *
 * In the pattern, `0` is a digit, `a` a letter, `A` a letter that is made a capital, `*` a letter or
 * digit, and `#` a capital or digit. The code may end where a `[` stands. All else is fixed text,
 * as is a symbol after a backslash.
 *
 * @example
 * ```ts
 * patternFormat('00000[-0000]'); // shows 12345-6789, holds '123456789'
 * ```
 */
export function patternFormat(pattern: string, options: PatternFormatOptions = {}): Format<string> {
  const symbols: Partial<Record<string, RegExp>> = { ...SYMBOLS, ...options.symbols };
  /** What each place takes, and the fixed text in front of it. The last lead closes the code. */
  const places: RegExp[] = [];
  const leads: string[] = [];
  const leadAt = (at: number): string => leads[at] ?? '';
  const lengths: number[] = [];
  for (const token of (typeof pattern === 'string' && pattern.match(/\\?./g)) || []) {
    const symbol = symbols[token];
    if (symbol) places.push(symbol);
    else if (token === '[') lengths.push(places.length);
    else if (token !== ']') leads[places.length] = leadAt(places.length) + token.slice(-1);
  }
  const size = places.length;
  if (!size) throw new TypeError('A pattern needs a symbol.');
  lengths.push(size);
  const foldedLeads = leads.map((lead) => fold(lead).toUpperCase());

  const takes = (character: string, at: number): boolean =>
    !character[1] && character.search(places[at] ?? /^$/) === 0;
  const fits = (value: string): boolean => value.split('').every(takes);

  /** Fixed text appears with the character after it, so Backspace never has it in the way. */
  function layOut(value: string): string {
    let text = '';
    for (let at = 0; at < value.length; at++) text += leadAt(at) + value.charAt(at);
    return value.length === size ? text + leadAt(size) : text;
  }

  /** Adds what `text` enters to `value`. The entry is empty unless it all has a place. */
  function enter(value: string, text: string): Entry {
    let passed = 0;
    for (const character of fold(text)) {
      const { length } = value;
      const lead = foldedLeads[length] ?? '';
      const asItIs = takes(character, length);
      const capital = asItIs && !lead ? character : character.toUpperCase();
      const at = lead.indexOf(capital, passed);
      // A digit of the fixed text counts only in its turn: 1 may also start a number after "+1 ".
      if (at !== passed && (asItIs || takes(capital, length))) {
        value += asItIs ? character : capital;
        passed = 0;
      } else if (at >= 0) passed = at + 1;
      else if (!(lead ? /[ -/]/ : /[ -]/).test(character)) return [];
    }
    return [value, value.length < size ? leadAt(value.length).slice(0, passed) : ''];
  }

  let lastText = '';
  let lastEntry: Entry = [''];
  /** An edit, the reading of its result and the next edit all scan the same text. */
  function scan(text: string): Entry {
    if (text === lastText) return lastEntry;
    lastText = text;
    // A whole code with no fixed text is taken as it is, even if it starts as the fixed text does.
    return (lastEntry = text.length === size && fits(text) ? [text] : enter('', text));
  }

  function edit(change: FormatEdit): FormattedText | undefined {
    const { before, start, end, text } = change;
    const [held = '', typedLead = ''] = scan(before);
    const inShape = layOut(held) + typedLead === before;
    const typed = asTyped(change);
    // At the end, the fixed text that has been typed so far is read along with the new text.
    const whole = !inShape || (end === before.length && text);
    let head = '';
    let tail = '';
    for (let at = 0, offset = 0; !whole && at < held.length; at++, offset++) {
      offset += leadAt(at).length;
      if (offset < start) head += held.charAt(at);
      else if (offset >= end) tail += held.charAt(at);
    }
    const [entered, lead = ''] = whole ? scan(typed.text) : enter(head, text);
    if (entered === undefined || (tail && !fits(entered + tail))) {
      const full = held.length === size && start === end;
      const stray = text.length === 1 && (!entered || (entered + tail).length > size);
      // A paste that does not fit, or a tail that no longer does, stays for the user to mend.
      return inShape && (full || stray) ? undefined : typed;
    }
    const laid = layOut(entered + tail) + (tail ? '' : lead);
    const [upTo = ''] = inShape ? [entered] : enter('', typed.text.slice(0, typed.caret));
    return { text: laid, caret: layOut(upTo).length + (upTo === entered ? lead.length : 0) };
  }

  const sample = places.map((_, at) => (takes('0', at) ? (at + 1) % 10 : 'A')).join('');
  const { example = layOut(sample) } = options;
  const { error } = unreadable('incomplete', 'This is incomplete', example);

  return defineFormat<string>({
    read(text) {
      const [value] = scan(text);
      if (!value) return unreadable('pattern', 'This does not fit', example);
      return lengths.includes(value.length) ? { value } : { value, error };
    },
    write(value: unknown) {
      // A schema that coerces may start with a number.
      const code = String(value);
      return fits(code) ? layOut(code) : code;
    },
    edit,
    inputMode: places.every((place) => place === SYMBOLS[0]) ? 'numeric' : 'text',
    dir: 'ltr',
  });
}
