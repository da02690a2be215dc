import { blank, complete } from '../definition/complete.ts';
import type { PathDefinition } from '../definition/path-definition.ts';
import { isList, isRecord, own } from '../store/same.ts';
import { plainMessage, type Message, type PlainMessageCode } from '../text/message.ts';
import { echo } from './echo.ts';
import type { Limits } from './entries.ts';
import { readRowButton, ROW_BUTTON, type RowAction } from './row-button.ts';
import type { ParseFormResult } from './types.ts';

function blankRow(list: PathDefinition): unknown {
  const row = list.child(0);
  return echo(row, complete(row, blank(row.shape)), new Map());
}

/** A place that is not there, as above the first row, leaves the rows as they are. */
function changed(list: PathDefinition, before: readonly unknown[], action: RowAction): unknown[] {
  const rows = [...before];
  const [method, index = rows.length, to = index] = action;
  const adds = method === 'append' || method === 'insert';
  if (Math.min(index, to) < 0) return rows;
  if (adds) rows.splice(index, 0, blankRow(list));
  else if (Math.max(index, to) < rows.length) {
    const taken = rows.splice(index, 1);
    if (method === 'move') rows.splice(to, 0, ...taken);
  }
  return rows;
}

/** The answer to a post that a row button has made: its values with the list changed, unjudged. */
export function changeRows(
  root: PathDefinition,
  values: unknown,
  button: string,
  { maxIndex, maxDepth }: Limits,
  wordsFor: (message: Message) => string,
): ParseFormResult<unknown> {
  const refuse = (code: PlainMessageCode, text: string): ParseFormResult<unknown> => ({
    success: false,
    errors: { '': [wordsFor(plainMessage(code, text))] },
    values,
  });
  const request = readRowButton({ name: ROW_BUTTON, value: button });
  const keys = request?.path ? request.path.split('.', maxDepth + 1) : [];
  const list = keys.length < maxDepth ? keys.reduce(findChild, root) : undefined;
  const found = keys.reduce(own, values) ?? [];
  const takesRows = list && /list|unknown/.test(list.type) && !list.shape.keys.length;
  if (!request || !takesRows || !isList(found)) {
    return refuse('post.unknownList', 'The button that was pressed names no list of this form.');
  }

  const rows = changed(list, found, request.action);
  // The next post would be refused whole.
  if (rows.length > maxIndex + 1) {
    return refuse('post.tooLarge', `An index is over the limit of ${maxIndex} (maxIndex).`);
  }
  return {
    success: false,
    errors: {},
    values: withRows(root, values, keys, rows),
    rowButton: true,
  };
}

const findChild = (at: PathDefinition | undefined, key: string): PathDefinition | undefined =>
  at?.find(key);

/** What holds the list may have posted nothing, as an optional object or a last row can. */
function withRows(at: PathDefinition, value: unknown, keys: string[], rows: unknown[]): unknown {
  const [key, ...rest] = keys;
  if (key === undefined) return rows;
  const inner = withRows(at.find(key) as PathDefinition, own(value, key), rest, rows);
  if (at.type !== 'list' && !isList(value)) return { ...(isRecord(value) && value), [key]: inner };
  const outer = isList(value) ? [...value] : [];
  if (+key <= outer.length) outer[+key] = inner;
  return outer;
}
