import { isList, isRecord, own } from '../store/same.ts';
import { filterEdit, type Edit } from './edit.ts';

/** The version of the stored format. Every later release must go on reading this one. */
export const FORMAT = 1;

/** No form is this deep, and reading on could exhaust the stack. */
const MAX_DEPTH = 256;

/** A path with `*` for the rows of a list or the keys of a record. */
export type Pattern = readonly string[];

/** What a draft brings back. */
export interface Content {
  readonly edits?: Edit | undefined;
  readonly step?: string | undefined;
}

/** What is stored under a draft's key. */
export interface DraftRecord extends Content {
  /** The application's version. */
  readonly version: number;
  readonly savedAt: number;
  /** The fields that turned secret on being bound, for the visits that never bind them. */
  readonly secrets?: readonly Pattern[] | undefined;
}

/** A stored text that could not be used as it was. */
export interface Copy {
  readonly reason: string;
  readonly keptAt: number;
  readonly text: string;
}

/** The outcome of reading. A record that comes with a fault lacks its damaged edits. */
export interface Reading {
  readonly record?: DraftRecord;
  readonly fault?: 'corrupt' | 'newer' | undefined;
}

type Test = (value: unknown) => boolean;

const isText: Test = (value) => typeof value === 'string';
const isNumber: Test = (value) => typeof value === 'number';
const isCount: Test = (value) => Number.isInteger(value) && (value as number) >= 0;
const isTextLike = (value: unknown, form: RegExp): boolean =>
  isText(value) && form.test(value as string);
const isListOf = (value: unknown, test: Test): boolean => isList(value) && value.every(test);

function isDraftRecord(json: unknown): json is DraftRecord {
  if (!isRecord(json)) return false;
  const { keelform, version, savedAt, step = '', secrets = [] } = json;
  const isPattern: Test = (pattern) => isListOf(pattern, isText);
  return (
    keelform === FORMAT &&
    isCount(version) &&
    isNumber(savedAt) &&
    isText(step) &&
    isListOf(secrets, isPattern)
  );
}

/** The edits that have one key, by that key. */
const TAGGED: Readonly<Record<string, Test>> = {
  fields: isRecord,
  unparsed: isText,
  cleared: (value) => value === true,
  date: (value) => value === null || (isText(value) && !Number.isNaN(Date.parse(value as string))),
  bigint: (value) => isTextLike(value, /^-?\d+$/),
  number: (value) => isTextLike(value, /^(NaN|-?Infinity)$/),
};

/** Looks at one level only, so that a damaged edit costs only itself. */
function isEdit(edit: unknown): boolean {
  if (!isRecord(edit)) return edit === null || /^(string|number|boolean)$/.test(typeof edit);
  if ('rows' in edit) {
    const { rows, base = 0, ...others } = edit;
    const isId: Test = (id) => isText(id) || isNumber(id);
    const isRow: Test = (row) => isRecord(row) && (!('from' in row) || isCount(row.from));
    return (
      !Object.keys(others).length &&
      (isCount(base) || isListOf(base, isId)) &&
      isListOf(rows, isRow)
    );
  }
  const [tag = '', other] = Object.keys(edit);
  return other === undefined && !!(own(TAGGED, tag) as Test | undefined)?.(edit[tag]);
}

const isCopy: Test = (copy) =>
  isText(own(copy, 'reason')) && isNumber(own(copy, 'keptAt')) && isText(own(copy, 'text'));

/** The parser's own error is dropped, because it quotes the text. */
function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

export function readRecord(text: string): Reading {
  const json = parseJson(text);
  const format = own(json, 'keelform');
  if (typeof format === 'number' && format > FORMAT) return { fault: 'newer' };
  if (!isDraftRecord(json)) return { fault: 'corrupt' };

  let fault: Reading['fault'];
  const edits = filterEdit(json.edits, (path, edit) => {
    const sound = path.length < MAX_DEPTH && path.at(-1) !== '__proto__' && isEdit(edit);
    if (!sound) fault = 'corrupt';
    return sound;
  });
  const { version, savedAt, step, secrets } = json;
  return { record: { version, savedAt, step, secrets, edits }, fault };
}

export function writeRecord({ version, savedAt, step, secrets, edits }: DraftRecord): string {
  return JSON.stringify({
    keelform: FORMAT,
    version,
    savedAt,
    step,
    secrets: secrets?.length ? secrets : undefined,
    edits,
  });
}

/** The copies in `text`. If it is damaged itself, it becomes the one copy. */
export function readCopies(text: string): Copy[] {
  const kept = own(parseJson(text), 'kept');
  return isListOf(kept, isCopy)
    ? (kept as Copy[])
    : [{ reason: 'corrupt', keptAt: Date.now(), text }];
}

export function writeCopies(kept: readonly Copy[]): string {
  return JSON.stringify({ keelform: FORMAT, kept });
}
