import * as v from 'valibot';
import { isRecord, own } from '../store/same.ts';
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

const schemas = /* @__PURE__ */ (() => {
  const count = v.pipe(v.number(), v.integer(), v.minValue(0));
  const inner = v.optional(v.unknown());
  return {
    record: v.object({
      keelform: v.literal(FORMAT),
      version: count,
      savedAt: v.number(),
      step: v.optional(v.string()),
      secrets: v.optional(v.array(v.array(v.string()))),
      edits: inner,
    }),
    // One level at a time, so that a damaged edit costs only itself.
    edit: v.union([
      v.string(),
      v.number(),
      v.boolean(),
      v.null(),
      // Valibot's `record` would drop a field named `constructor`.
      v.strictObject({ fields: v.custom(isRecord) }),
      v.strictObject({
        base: v.optional(v.union([count, v.array(v.union([v.string(), v.number()]))])),
        rows: v.array(v.object({ from: v.optional(count), edit: inner })),
      }),
      v.strictObject({ unparsed: v.string() }),
      v.strictObject({ cleared: v.literal(true) }),
      v.strictObject({
        date: v.nullable(
          v.pipe(
            v.string(),
            v.check((text) => !Number.isNaN(Date.parse(text))),
          ),
        ),
      }),
      v.strictObject({ bigint: v.pipe(v.string(), v.regex(/^-?\d+$/)) }),
      v.strictObject({ number: v.picklist(['NaN', 'Infinity', '-Infinity']) }),
    ]),
    copies: v.object({
      kept: v.array(v.object({ reason: v.string(), keptAt: v.number(), text: v.string() })),
    }),
  };
})();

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
  const result = v.safeParse(schemas.record, json);
  if (!result.success) return { fault: 'corrupt' };

  let fault: Reading['fault'];
  const edits = filterEdit(result.output.edits as Edit | undefined, (path, edit) => {
    const sound =
      path.length < MAX_DEPTH && path.at(-1) !== '__proto__' && v.is(schemas.edit, edit);
    if (!sound) fault = 'corrupt';
    return sound;
  });
  return { record: { ...result.output, edits }, fault };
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
  const result = v.safeParse(schemas.copies, parseJson(text));
  return result.success ? result.output.kept : [{ reason: 'corrupt', keptAt: Date.now(), text }];
}

export function writeCopies(kept: readonly Copy[]): string {
  return JSON.stringify({ keelform: FORMAT, kept });
}
