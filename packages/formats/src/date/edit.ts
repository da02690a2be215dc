import type { FormatEdit, FormattedText } from '@keelform/core';
import { fold } from '../text.ts';
import { mayStartWithYear, widthOf, type DateLayout } from './layout.ts';

/** The text before the caret. */
interface Head {
  readonly text: string;
  /** Where the separators start that the format has added since the caret was last moved. */
  readonly added: readonly number[];
}

const plain = (text: string): Head => ({ text, added: [] });
const isDigits = (text: string): boolean => /^\d+$/.test(text);
const lastPart = (text: string): string => text.split(/\D/).pop() ?? '';
const separatorsBefore = (head: string): number => head.match(/\d\D/g)?.length ?? 0;
const separatorsAfter = (tail: string): number => tail.match(/\D\d/g)?.length ?? 0;

const hasBothSeparators = (head: string, tail: string): boolean =>
  separatorsBefore(head) + separatorsAfter(tail) >= 2;

/** How many digits there is room for in the part that `head` ends in. */
function roomAt({ order }: DateLayout, head: string): number {
  // After a year, as in an ISO date, come two short parts in any locale.
  return /^\D*\d{4}\D/.test(head) ? 2 : widthOf(order[separatorsBefore(head)]);
}

/** Whether `removed` is, or is in, a separator between two parts. */
function isSeparator({ fixed }: DateLayout, head: string, removed: string, tail: string): boolean {
  const between = (/\d(\D*)$/.exec(head)?.[1] ?? '') + removed + (/^\D*/.exec(tail)?.[0] ?? '');
  return !!head && !!tail && fixed.slice(1, 3).includes(between);
}

/** An added separator goes with the digit after it. A typed one stays: `1/` is not the start of `12`. */
function withoutAddedEnd(head: Head): Head {
  const at = head.added.at(-1);
  if (at === undefined || /\d/.test(head.text.slice(at))) return head;
  return { text: head.text.slice(0, at), added: head.added.slice(0, -1) };
}

/** Appends digits, with a separator after each full part for as long as the date lacks one. */
function withDigits(layout: DateLayout, head: Head, digits: string, tail: string): Head {
  let { text, added } = head;
  for (const digit of digits) {
    if (lastPart(text).length === roomAt(layout, text) && !hasBothSeparators(text, tail)) {
      added = [...added, text.length];
      text += layout.fixed[separatorsBefore(text) + 1] ?? '';
    }
    text += digit;
  }
  return { text, added };
}

/** Lays typed or pasted digits out, unless separators would pick one of two meanings. */
function enterDigits(layout: DateLayout, head: Head, digits: string, tail: string): Head {
  const isLast = !/\d/.test(tail);
  const laid =
    isLast && isDigits(head.text)
      ? withDigits(layout, plain(''), head.text + digits, tail)
      : withDigits(layout, head, digits, tail);

  const unbroken = laid.text.replace(/\D/g, '');
  if (laid.added.length === 2 && mayStartWithYear(unbroken, layout.order)) return plain(unbroken);
  // A pasted 2024112 is in January or in November.
  const isUneven = digits.length > 1 && lastPart(laid.text).length !== roomAt(layout, laid.text);
  return isUneven ? { ...head, text: head.text + digits } : laid;
}

/**
 * Adds the separators that a date lacks while its digits are typed. No digit is shifted into another
 * part, and none is refused: either would give a wrong date that looks right.
 */
export function editDate(layout: DateLayout, change: FormatEdit): FormattedText {
  const { before, start, end, memo } = change;
  const text = fold(change.text);
  const tail = before.slice(end);
  const [lastCaret, ...added] = memo?.split(' ').map(Number) ?? [];
  const kept = {
    text: before.slice(0, start),
    added: lastCaret === end ? added.filter((at) => at < start) : [],
  };
  const head = /^\d/.test(tail) ? kept : withoutAddedEnd(kept);

  function show({ text, added }: Head, rest = tail): FormattedText {
    return { text: text + rest, caret: text.length, memo: [text.length, ...added].join(' ') };
  }

  if (!text) {
    const stepsOver = isSeparator(layout, kept.text, before.slice(start, end), tail);
    return stepsOver ? { text: before, caret: start } : show(head);
  }
  if (isDigits(text)) return show(enterDigits(layout, head, text, tail));

  // A separator that is typed in front of the date's own moves the caret past that.
  const next = /^\D+(?=\d)/.exec(tail)?.[0];
  if (next && /^[ ./-]$/.test(text) && lastPart(head.text) && hasBothSeparators(head.text, tail)) {
    return show({ ...head, text: head.text + next }, tail.slice(next.length));
  }
  return show({ ...head, text: head.text + text });
}
