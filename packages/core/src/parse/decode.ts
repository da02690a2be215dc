import { readFormatted } from '../field/read-formatted.ts';
import { toFileList } from '../schema/instances.ts';
import { blank, choose, cleared, type Shape, type ValueType } from '../schema/shape.ts';
import { INDEX, type PathDefinition } from '../definition/path-definition.ts';
import { isBlank, own } from '../store/same.ts';
import { sizeMessage } from '../text/limit.ts';
import type { Message } from '../text/message.ts';
import type { Branch } from './entries.ts';
import {
  CONFLICT,
  explain,
  NOT_A_FILE,
  NOT_TEXT,
  NOT_UTF8,
  REPEATED,
  TOO_MANY,
  UNINDEXED,
} from './explain.ts';
import type { ParseFormOptions, UnreadableEntry } from './types.ts';
import { readText, unreadableAs } from '../definition/read-text.ts';
import { parseValue } from '../definition/value.ts';

/** What reading a post finds beside its values. */
export interface Findings {
  readonly unreadable: (Omit<UnreadableEntry, 'message'> & { readonly message: Message })[];
  /** The texts, by path, that are too large for a field to hold. */
  readonly oversized: Map<string, string>;
}

/** Where in the schema a branch is being read. */
interface Place {
  readonly definition: PathDefinition;
  /** The definition's shape in the alternative that the post has chosen. */
  readonly shape: Shape;
  readonly path: string;
  /** What the form starts with here, by the schema's defaults. */
  readonly start: unknown;
  /** It belongs to an alternative that was not chosen, so nothing here is an error. */
  readonly unused: boolean;
}

/** A file input with nothing chosen posts a file with no name. */
const isEmpty = (value: string | Blob): boolean =>
  typeof value === 'string' ? !value : !value.size && !(value as { name?: string }).name;

const typeAt = ({ definition, shape }: Place): ValueType => definition.settings.type ?? shape.type;

/** Turns a post into the values that the form in the browser would hold. */
export function decode(
  root: PathDefinition,
  top: Branch,
  findings: Findings,
  options: ParseFormOptions,
): unknown {
  function flag(place: Place, message: Message): void {
    if (!place.unused) findings.unreadable.push({ path: place.path, type: typeAt(place), message });
  }

  function below(
    place: Place,
    definition: PathDefinition,
    key: string | number,
    option?: Shape,
  ): Place {
    const expected = option ? definition.shapeIn(option) : definition.shape;
    const shape = expected ?? definition.shape;
    return {
      definition,
      shape,
      path: place.path ? `${place.path}.${key}` : String(key),
      start: (typeof key === 'string' ? own(place.start, key) : undefined) ?? blank(shape),
      unused: place.unused || !expected,
    };
  }

  function readOne(place: Place, posted: string | Blob): unknown {
    const { definition, shape, path } = place;
    const type = typeAt(place);
    if (typeof posted !== 'string') {
      if (/file|mixed|unknown/.test(type)) return posted;
      flag(place, NOT_TEXT);
      return undefined;
    }
    if (type === 'file') {
      flag(place, NOT_A_FILE);
      return undefined;
    }

    // A browser posts each line break as CRLF, though its control held LF.
    const text = definition.asTyped(posted);
    const { maxSize } = definition;
    if (text.length > maxSize) {
      flag(place, sizeMessage(maxSize));
      findings.oversized.set(path, text);
      return undefined;
    }
    const { format } = definition.settings;
    if (format) {
      const read = definition.settings.type ?? shape.soleType ?? type;
      const { value, error } = readFormatted(format, text, read, options.onError);
      if (error) flag(place, error);
      return (value ?? '') === '' ? readLeaf(place, { values: [], length: 0 }) : value;
    }
    const wanted = unreadableAs(shape, text, type);
    if (posted.includes('\ufffd') && !options.allowReplacementCharacter) flag(place, NOT_UTF8);
    else if (wanted) flag(place, explain(text, wanted));
    return readText(shape, text, type);
  }

  function readLeaf(place: Place, branch: Branch | undefined): unknown {
    const { shape, start } = place;
    const type = typeAt(place);
    const posted = branch?.values.filter((value) => !isEmpty(value)) ?? [];
    if (shape.collection === 'FileList' && posted.length) {
      return toFileList(posted.flatMap((one) => (readOne(place, one) as Blob | undefined) ?? []));
    }
    // An unticked box posts nothing, even one that starts out ticked.
    if (!branch) return type === 'boolean' && start === true ? false : start;
    if (!posted.length) return cleared(shape);

    const distinct = [...new Set(posted)];
    const values = distinct.map((one) => readOne(place, one));
    // A hidden "0" often stands beside the box, before it or after.
    const isTicked = (one: string | Blob): boolean =>
      typeof one === 'string' && parseValue(one, 'boolean') === true;
    if (type === 'boolean') return values[Math.max(distinct.findIndex(isTicked), 0)];
    if (values.length > 1) flag(place, REPEATED);
    return values[0];
  }

  function readList(place: Place, branch: Branch | undefined): unknown {
    const { definition, shape, start } = place;
    if (branch?.unindexed) flag(place, UNINDEXED);
    const rowAt = (index: number): Place => below(place, definition.child(index), index, shape);
    const rows = Array.from({ length: branch?.length ?? 0 }, (_, index) =>
      read(rowAt(index), branch?.children?.get(String(index))),
    );
    for (const value of branch?.values ?? []) {
      const row = rowAt(rows.length);
      // In a tuple, an empty control keeps its place.
      const isNoRow = isEmpty(value) && rows.length >= shape.keys.length;
      if (isNoRow || /object|list/.test(typeAt(row))) continue;
      if (shape.keys.length && row.definition.notInSchema) flag(place, TOO_MANY);
      else rows.push(readLeaf(row, { values: [value], length: 0 }));
    }
    while (branch && rows.length < shape.keys.length)
      rows.push(read(rowAt(rows.length), undefined));
    return rows.length || start ? rows : start;
  }

  function readObject(place: Place, branch: Branch | undefined): unknown {
    const { definition, shape, start } = place;
    const optional = !!definition.parent && (start ?? null) === null;
    if (optional && !branch?.children) return start;

    const posted = branch?.children ?? new Map<string, Branch>();
    const option = choose(shape, (key) => {
      const tag = { ...below(place, definition.child(key), key), unused: true };
      return read(tag, posted.get(key));
    });
    const keys = option?.keys ?? (shape.discriminator ? [shape.discriminator] : []);
    const record: Record<string, unknown> = {};
    let filled = false;
    for (const key of new Set([...keys, ...posted.keys()])) {
      const child = below(place, definition.find(key) ?? definition.child(key), key, option);
      const before = findings.unreadable.length;
      const value = read(child, posted.get(key));
      if (value !== undefined) record[key] = value;
      // An emptied control gives its default, which is nothing that the user has entered.
      const entered = hasEntry(posted.get(key)) && !isBlank(value);
      filled ||= entered || findings.unreadable.length > before;
    }
    return optional && !filled && (shape.optional || shape.nullable) ? start : record;
  }

  function read(place: Place, branch: Branch | undefined): unknown {
    const type = typeAt(place);
    if (branch?.unticked && !hasEntry(branch)) {
      if (type === 'boolean') return false;
      if (type === 'list') return [];
    }
    if (branch && isOneText(place, branch)) return readLeaf(place, branch);
    if (type === 'list') return readList(place, branch);
    if (type === 'object') return readObject(place, branch);
    if (!branch || !/mixed|unknown/.test(type)) return readLeaf(place, branch);

    // The schema does not say what is here, so the names do.
    const { children, values, length, repeated } = branch;
    const allRows = !!length && [...(children?.keys() ?? [])].every((key) => INDEX.test(key));
    const several = !children && (repeated ?? values.length > 1) && !!place.shape.child('0');
    if (allRows || several) return readList({ ...place, start: [] }, branch);
    if (!children && place.definition.parent) return readLeaf(place, branch);
    if (values.some((value) => !isEmpty(value))) flag(place, CONFLICT);
    return readObject(place, branch);
  }

  const start = blank(root.shape);
  return read({ definition: root, shape: root.shape, path: '', start, unused: false }, top);
}

/** Whether a list or an object was posted as one text, which its preprocess makes sense of. */
function isOneText(
  { shape }: Place,
  { values: [text, other], children, repeated }: Branch,
): boolean {
  if (!shape.readsText || children || repeated || other !== undefined) return false;
  return text === '' || (typeof text === 'string' && shape.readsText(text));
}

function hasEntry(branch: Branch | undefined): boolean {
  return (
    !!branch &&
    (!branch.values.every(isEmpty) || [...(branch.children?.values() ?? [])].some(hasEntry))
  );
}
