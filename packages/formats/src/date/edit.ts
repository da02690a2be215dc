import type { FormatEdit, FormattedText } from '@keelform/core';
import { asTyped, fold } from '../text.ts';
import { mayStartWithYear, widthOf, type DateLayout } from './layout.ts';

/**
 * Adds the separators while a date is typed from left to right. An edit inside it changes one part
 * and shifts no digit into another, since that would give a different date that looks right.
 */
export function editDate(
  { order, fixed }: DateLayout,
  change: FormatEdit,
): FormattedText | undefined {
  const { before, start, end } = change;
  const text = fold(change.text);
  const [head, tail] = [before.slice(0, start), before.slice(end)];
  const typed = asTyped({ ...change, text });

  if (!text) {
    if (!tail) return atEnd(head.replace(/(\d)\D+$/, '$1'));
    const removed = before.slice(start, end);
    const between = (/\d(\D*)$/.exec(head)?.[1] ?? '') + removed + (/^\D*/.exec(tail)?.[0] ?? '');
    const isSeparator = !!head && fixed.slice(1, 3).includes(between);
    return isSeparator ? { text: before, caret: start } : typed;
  }
  if (!/^\d+$/.test(text) || mayStartWithYear(text, order)) return typed;

  if (tail) {
    const index = head.replace(/^\D+/, '').split(/\D+/).length - 1;
    const part = (/\d*$/.exec(head)?.[0] ?? '') + (/^\d*/.exec(tail)?.[0] ?? '');
    const full = part.length === widthOf(order[index]) && /\d\D+\d/.test(before);
    return full && text.length === 1 ? undefined : typed;
  }

  let laid = head;
  for (const digit of text) {
    const parts = laid.match(/\d+/g) ?? [];
    const last = parts.length - 1;
    // A date that starts with its year is as long as its parts are in that order.
    const width = parts[0]?.length === 4 && last ? 2 : widthOf(order[last]);
    const full = /\d$/.test(laid) && parts[last]?.length === width;
    if (last >= 2 && parts[last]?.length === width) return text.length > 1 ? typed : undefined;
    laid += (full ? (fixed[last + 1] ?? '') : '') + digit;
  }
  return atEnd(laid);
}

const atEnd = (text: string): FormattedText => ({ text, caret: text.length });
