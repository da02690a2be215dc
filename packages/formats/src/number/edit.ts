import type { FormatEdit, FormattedText } from '@keelform/core';
import { asTyped, fold } from '../text.ts';
import type { Notation } from './notation.ts';

/** Holds the place of a separator that is about to go. */
const GONE = '\0';

/**
 * Makes the function that groups digits as they are typed, and touches nothing else. It never
 * moves a separator that the user has entered: `123,45` may be a decimal, and must not turn into
 * `12,345`. The memo says whose the separators are, `typed` or `added`.
 */
export function numberEditor({
  group,
  groups,
  groupSize,
  groupFrom,
}: Notation): (edit: FormatEdit) => FormattedText {
  const separator = new RegExp(`[${groups}]`);
  const betweenDigits = new RegExp(`(?<=\\p{Nd})[${groups}](?=\\p{Nd})`, 'gu');

  function regroup(plain: string, caret: number): FormattedText {
    const [, front = '', run = ''] = /^(\P{Nd}*)(\p{Nd}*)/u.exec(plain) ?? [];
    const digits = Array.from(run);
    // The point of "kr." is no decimal sign.
    const fraction = /(^|\P{L})[.,\u066b\uff0c\uff0e]$/u.test(front);
    const wanted = digits.length >= groupFrom && !fraction && fold(run) >= '1';
    let text = front;
    for (let left = digits.length; left; left--) {
      if (wanted && text !== front && left >= 3 && (left - 3) % groupSize === 0) {
        if (text.length < caret) caret++;
        text += group;
      }
      text += digits.at(-left) ?? '';
    }
    return { text: text + plain.slice(front.length + run.length), caret, memo: 'added' };
  }

  return (change) => {
    const { before, start, end, text, memo } = change;
    const marked = before.replace(betweenDigits, GONE);
    const head = marked.slice(0, start).replaceAll(GONE, '') + text;
    const plain = head + marked.slice(end).replaceAll(GONE, '');
    const typed = asTyped(change);

    if (separator.test(fold(text))) {
      if (text.length > 1) return typed;
      // Someone who types separators gets just those, so the text is what they typed.
      return { ...(memo === 'added' ? { text: plain, caret: head.length } : typed), memo: 'typed' };
    }
    const theirs =
      memo === 'typed'
        ? separator.test(fold(typed.text))
        : plain !== typed.text &&
          fold(regroup(marked.replaceAll(GONE, ''), 0).text) !== fold(before);
    return theirs ? { ...typed, memo: 'typed' } : regroup(plain, head.length);
  };
}
