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

  function regroup(plain: string, from: number): FormattedText {
    const [lead = '', front = '', digits = ''] = /^(\P{Nd}*)(\p{Nd}*)/u.exec(plain) ?? [];
    const folded = fold(digits);
    // The point of "kr." is no decimal sign.
    const fraction = front && /(^|\P{L})[.,\u066b]$/u.test(fold(front));
    const count = fraction || folded.length < groupFrom || folded < '1' ? 0 : folded.length;
    let text = plain;
    let caret = from;
    for (let behind = 3; behind < count; behind += groupSize) {
      // The digits of some scripts take two units each.
      const at = lead.length - (behind * digits.length) / count;
      text = text.slice(0, at) + group + text.slice(at);
      if (at < from) caret++;
    }
    return { text, caret, memo: 'added' };
  }

  return (change) => {
    const { before, start, end, text, memo } = change;
    const marked = before.replace(betweenDigits, GONE);
    const head = marked.slice(0, start).replaceAll(GONE, '') + text;
    const plain = head + marked.slice(end).replaceAll(GONE, '');
    const typed = asTyped(change, 'typed');

    if (separator.test(fold(text))) {
      if (text[1]) return asTyped(change);
      // Someone who types separators gets just those, so the text is what they typed.
      return memo === 'added' ? { ...typed, text: plain, caret: head.length } : typed;
    }
    // With no memo, the separators are ours if they stand just where we would put them.
    const theirs =
      memo === 'typed'
        ? separator.test(fold(typed.text))
        : plain.search(betweenDigits) >= 0 ||
          (!memo &&
            plain !== typed.text &&
            fold(regroup(marked.replaceAll(GONE, ''), 0).text) !== fold(before));
    return theirs ? typed : regroup(plain, head.length);
  };
}
