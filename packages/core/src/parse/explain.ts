import type { ValueType } from '../schema/shape.ts';
import { DATE, INTEGER, plain } from '../definition/value.ts';
import { plainMessage, type Message } from '../text/message.ts';

export const REPEATED = /* @__PURE__ */ plainMessage(
  'post.repeated',
  'More than one value was sent, and this field takes one.',
);
export const TOO_MANY = /* @__PURE__ */ plainMessage(
  'post.tooMany',
  'More than the expected number of values was sent.',
);
export const UNINDEXED = /* @__PURE__ */ plainMessage(
  'post.unindexed',
  'A row was sent without its index. Name the rows as in "list.0.name".',
);
export const CONFLICT = /* @__PURE__ */ plainMessage(
  'post.conflict',
  'This name was sent both with a value and with fields below it.',
);
export const NOT_TEXT = /* @__PURE__ */ plainMessage(
  'post.unexpectedFile',
  'A file was sent, and this field takes none.',
);
export const NOT_A_FILE = /* @__PURE__ */ plainMessage(
  'post.missingFile',
  'The name of a file was sent without the file. The form needs enctype="multipart/form-data".',
);
export const NOT_UTF8 = /* @__PURE__ */ plainMessage(
  'post.encoding',
  'Some characters were lost on the way. The page has to post in UTF-8, and not in an encoding such as windows-1252.',
);

/** Why `text` is no value of `type`. It never quotes the text, which may be a secret. */
export function explain(text: string, type: ValueType): Message {
  const bare = plain(text);
  if (type === 'boolean')
    return plainMessage(
      'boolean.unreadable',
      'Send on, true, yes or 1, or else off, false, no or 0.',
    );
  if (type === 'date') {
    if (DATE.test(bare)) return plainMessage('date.impossible', 'There is no such date or time.');
    return /^\d\d?[./-]\d\d?[./-]\d/.test(bare)
      ? plainMessage(
          'date.ambiguous',
          'The day and the month can be read in either order. Write the date as YYYY-MM-DD.',
        )
      : plainMessage('date.unreadable', 'Write the date as YYYY-MM-DD.');
  }
  if (/\d,\d/.test(bare)) {
    return plainMessage(
      'number.comma',
      'A comma can mark thousands or decimals. Leave it out, or use a point for decimals.',
    );
  }
  if (/\d[\s'\u2019_]\d|\.\d{3}\./.test(bare))
    return plainMessage('number.grouped', 'Write the number with nothing between the thousands.');
  if (type === 'bigint')
    return plainMessage('number.notWhole', 'Enter a whole number, in digits only.');
  if (INTEGER.test(bare))
    return plainMessage('number.inexact', 'The number has too many digits to be kept exactly.');
  return plainMessage(
    'number.unreadable',
    'Enter a number in digits, with no unit, and any minus sign in front.',
  );
}
