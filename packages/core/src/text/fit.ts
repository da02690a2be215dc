import { boundariesAround } from './boundary.ts';
import type { TextEdit } from './diff.ts';
import { count } from './length.ts';
import { fits, overflowMessage, sizeMessage, type Limit } from './limit.ts';
import { shortenPaste } from './long-paste.ts';
import { remeasure, type Measured } from './measure.ts';
import type { Message } from './message.ts';
import type { Transform } from './transform.ts';

/** What became of an edit. */
export interface Fitted extends Measured {
  readonly caret: number;
  readonly overflowed: boolean;
  /** Set when a bound that the counter does not show was the one that stopped the edit. */
  readonly notice?: Message | undefined;
}

/** Whether the start of `text` would become part of `character`. */
function joins(character: string, text: string): boolean {
  const [first = ''] = text;
  return count(character + first, 'grapheme') === 1;
}

/**
 * Moves or widens an edit that a diff began or ended inside a character, such as between two
 * surrogates.
 */
export function wholeCharacters(before: string, { start, end, text }: TextEdit): TextEdit {
  const boundaries = boundariesAround(before, start, end);
  const last = boundaries.findLast((at) => at < start);
  if (start === end && last !== undefined) {
    // A flag that is put before another begins as that one does, so a diff finds it further on.
    const shared = before.slice(last, start);
    const couldBeEarlier = (shared + text.slice(-shared.length)).endsWith(shared);
    if (couldBeEarlier && (!boundaries.includes(start) || joins(shared, text))) {
      return { start: last, end: last, text: (shared + text).slice(0, text.length) };
    }
  }
  const from = boundaries.findLast((at) => at <= start) ?? start;
  const to = boundaries.find((at) => at >= end) ?? end;
  return { start: from, end: to, text: before.slice(from, start) + text + before.slice(end, to) };
}

/** Where `caret` in `raw` is after the transform has turned `raw` into `value`. */
export function followCaret(
  raw: string,
  caret: number,
  value: string,
  transform?: Transform,
): number {
  if (!transform || raw === value) return caret;
  if (caret === raw.length) return value.length;
  const head = transform(raw.slice(0, caret));
  if (value.startsWith(head)) return head.length;
  // The transform reads the text as a whole, as a thousands separator does.
  return Math.max(0, value.length - (raw.length - caret));
}

/** Applies an edit. Only inserted text is ever dropped, and only in whole characters. */
export function fitEdit(
  before: Measured,
  edit: TextEdit,
  limit: Limit,
  transform?: Transform,
): Fitted {
  const { start, end } = edit;
  const head = before.value.slice(0, start);
  const tail = before.value.slice(end);
  const resultOf = (inserted: string): string =>
    transform ? transform(head + inserted + tail) : head + inserted + tail;
  const isLimited = limit.overflow !== 'flag' && limit.limit < Infinity;
  const text = isLimited
    ? shortenPaste(edit.text, before, limit, resultOf, !!transform)
    : edit.text;

  /** The outcome of inserting the first `kept` units alone. */
  const keep = (kept: number): Fitted => {
    const part = text.slice(0, kept);
    const raw = head + part + tail;
    const value = transform ? transform(raw) : raw;
    const known = value === raw ? { start, end, text: part } : undefined;
    return {
      value,
      length: remeasure(before, value, limit.unit, known),
      caret: followCaret(raw, start + kept, value, transform),
      overflowed: kept < text.length,
    };
  };
  const within = ({ value, length }: Measured): boolean => fits(limit, length, value.length);
  const refuse = (notice?: Message): Fitted => ({
    value: before.value,
    length: before.length,
    caret: end,
    overflowed: true,
    notice,
  });

  if (!isLimited && text.length > limit.maxSize && resultOf(text).length > limit.maxSize) {
    return refuse(sizeMessage(limit.maxSize));
  }
  const whole = keep(text.length);
  let outcome = whole;
  let notice: Message | undefined;
  if (isLimited && !within(whole)) {
    if (whole.length <= limit.limit) notice = overflowMessage(limit, whole.length);
    const withoutInsertion = limit.overflow === 'truncate' ? keep(0) : undefined;
    if (withoutInsertion && within(withoutInsertion)) {
      const cuts = boundariesAround(head + text, start, start + text.length)
        .map((at) => at - start)
        .filter((at) => at > 0 && at < text.length);
      outcome = withoutInsertion;
      // The transform may lengthen or shorten any part, so each cut has to be tried on the whole.
      for (let low = 0, high = cuts.length; low < high;) {
        const middle = (low + high) >> 1;
        const tried = keep(cuts[middle] ?? 0);
        if (within(tried)) [outcome, low] = [tried, middle + 1];
        else high = middle;
      }
      outcome = { ...outcome, notice };
    } else if (within(before) || grows(before, whole, limit)) {
      // A text that a program left over the limit may still be worked down towards it.
      return refuse(notice);
    }
  }
  return outcome.value.length > limit.maxSize ? refuse(sizeMessage(limit.maxSize)) : outcome;
}

function grows(before: Measured, after: Measured, { limit, room }: Limit): boolean {
  return (
    after.length > Math.max(limit, before.length) ||
    after.value.length > Math.max(room, before.value.length)
  );
}
