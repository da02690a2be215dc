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

/** A place for one character, with the fixed text in front of it. */
interface Place {
  readonly lead: string;
  readonly takes: RegExp;
}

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
  const places: Place[] = [];
  const lengths: number[] = [];
  let closing = '';
  for (const token of (typeof pattern === 'string' && pattern.match(/\\?./g)) || []) {
    const takes = symbols[token];
    if (takes) {
      places.push({ lead: closing, takes });
      closing = '';
    } else if (token === '[') lengths.push(places.length);
    else if (token !== ']') closing += token.slice(-1);
  }
  const size = places.length;
  if (!size) throw new TypeError('A pattern needs a symbol, as in "000-AA".');
  lengths.push(size);

  /** Fixed text appears with the character after it, so Backspace never has it in the way. */
  function layOut(value: string): string {
    let text = '';
    for (let at = 0; at < value.length; at++) text += (places[at]?.lead ?? '') + value.charAt(at);
    return value.length === size ? text + closing : text;
  }

  const fits = (value: string): boolean =>
    value.split('').every((character, at) => (places[at]?.takes.exec(character)?.index ?? 1) < 1);

  /**
   * Adds what `text` enters to `value`, if it all has a place. Also gives the fixed text that
   * was typed after the last character.
   */
  function enter(value: string, text: string): [value: string, typedLead: string] | undefined {
    let passed = 0;
    for (const character of fold(text)) {
      const place = places[value.length];
      const lead = fold(place?.lead ?? closing);
      const capital = character.toUpperCase();
      const at = lead.toUpperCase().indexOf(capital, passed);
      const taken = [character, capital].find(
        (one) => !one[1] && ~one.search(place?.takes ?? /^$/),
      );
      // A digit of the fixed text counts only in its turn: 1 may also start a number after "+1 ".
      if (at === passed || (at >= 0 && !taken)) passed = at + 1;
      else if (taken) {
        value += taken;
        passed = 0;
      } else if (!(lead ? /[ -/]/ : /[ -]/).test(character)) return undefined;
    }
    return [value, places[value.length]?.lead.slice(0, passed) ?? ''];
  }

  /** A whole code with no fixed text is taken as it is, even if it starts as the fixed text does. */
  const scan = (text: string): ReturnType<typeof enter> =>
    text.length === size && fits(text) ? [text, ''] : enter('', text);

  function edit(change: FormatEdit): FormattedText | undefined {
    const { before, start, end, text } = change;
    const [held = '', typedLead = ''] = scan(before) ?? [];
    const inShape = layOut(held) + typedLead === before;
    const typed = asTyped(change);
    let [head, tail] = ['', ''];
    for (let at = 0, offset = 0; inShape && at < held.length; at++, offset++) {
      offset += places[at]?.lead.length ?? 0;
      if (offset < start) head += held.charAt(at);
      else if (offset >= end) tail += held.charAt(at);
    }
    const atEnd = end === before.length;
    // At the end, the fixed text that has been typed so far is read along with the new text.
    const whole = !inShape || (atEnd && text);
    const [entered, lead = ''] = (whole ? scan(typed.text) : enter(head, text)) ?? [];
    if (entered === undefined || !fits(entered + tail)) {
      const full = held.length === size && start === end;
      const stray = text.length === 1 && (entered === undefined || (entered + tail).length > size);
      // A paste that does not fit, or a tail that no longer does, stays for the user to mend.
      return inShape && (full || stray) ? undefined : typed;
    }
    const laid = layOut(entered + tail) + (atEnd ? lead : '');
    // Out of shape, what follows the caret is counted from the end.
    const upTo = inShape ? entered : (enter('', typed.text.slice(0, typed.caret))?.[0] ?? '');
    const passed = text && (atEnd || tail) ? lead : '';
    return { text: laid, caret: Math.min(laid.length, (layOut(upTo) + passed).length) };
  }

  const sample = (at: number, { takes }: Place): string =>
    [String((at + 1) % 10), 'A', 'a'].find((one) => ~one.search(takes)) ?? '_';
  const example = options.example ?? layOut(places.map((place, at) => sample(at, place)).join(''));

  return defineFormat<string>({
    read(text) {
      const [value] = scan(text) ?? [];
      if (!value) return unreadable('pattern', 'This does not fit the pattern', example);
      if (lengths.includes(value.length)) return { value };
      return { value, ...unreadable('incomplete', 'This is incomplete', example) };
    },
    write: (value) => (fits(value) ? layOut(value) : value),
    edit,
    inputMode: places.every(({ takes }) => takes === SYMBOLS[0]) ? 'numeric' : 'text',
    dir: 'ltr',
  });
}
