import { diffText, type TextEdit } from './diff.ts';
import type { EditHint, FormatDefinition, FormattedText } from './format.ts';

type Selection = Exclude<EditHint, string>;

/**
 * The edit that the user made. A format treats a key differently from a new text: Backspace turns
 * `123,456` into `12,345`, and pasting `123,45` over it must not.
 */
function findEdit(before: string, after: string, caret?: number, selection?: Selection): TextEdit {
  const replacing = ({ start, end }: Selection): TextEdit => ({
    start,
    end,
    text: after.slice(start, after.length - before.length + end),
  });
  if (selection && selection.start < selection.end) {
    const edit = replacing(selection);
    if (before.slice(0, edit.start) + edit.text + before.slice(edit.end) === after) return edit;
  }
  const edit = diffText(before, after, caret);
  const removed = edit.end - edit.start;
  const byKey = edit.text.length + (caret === undefined ? removed : 0) < 2;
  return !removed || byKey ? edit : replacing({ start: 0, end: before.length });
}

/** What a format makes of the user's change from `before` to `after`. Undefined if it is refused. */
export function reformat(
  { edit }: Pick<FormatDefinition<never>, 'edit'>,
  { text: before, memo }: FormattedText,
  after: string,
  caret?: number,
  hint?: EditHint,
): FormattedText | undefined {
  if (!edit || hint === 'restored') return { text: after, caret: caret ?? after.length };
  const found = findEdit(before, after, caret, hint);
  const { text } = found;
  let { start, end } = found;
  if (end - start === before.length) memo = undefined;
  const steps = !text && end - start === 1 && hint?.start === hint?.end;
  // Delete leaves the caret where it was, and Backspace does not.
  const forward = hint?.start === start;
  for (;;) {
    const result = edit({ before, start, end, text, memo });
    if (!steps || result?.text !== before) return result;
    const next = forward
      ? Array.from(before.slice(end))[0]
      : Array.from(before.slice(0, start)).pop();
    if (!next) return result;
    start = forward ? end : start - next.length;
    end = start + next.length;
  }
}
