import { INDEX, type PathDefinition } from '../definition/path-definition.ts';
import { expectThat } from '../store/options.ts';
import { OWN_NAMES, ROW_BUTTON } from './row-button.ts';
import type { FormEntries } from './types.ts';

/** `bindForm` posts the path of an unticked box or group under this name. */
const UNTICKED = 'keelform:unticked';

export interface Limits {
  readonly maxEntries: number;
  readonly maxIndex: number;
  readonly maxDepth: number;
  readonly maxSkippedRows: number;
}

/** What was posted under one path and below it. */
export interface Branch {
  readonly values: (string | Blob)[];
  children?: Map<string, Branch>;
  /** One more than the highest index among the children, if they are rows. */
  length: number;
  /** A name ended in `[]`. */
  repeated?: boolean;
  /** A name had no proper index here, as in `links[].title`. */
  unindexed?: boolean;
  /** The page has said that its boxes are off, which is not the same as untouched. */
  unticked?: boolean;
}

/** A whole post. */
export interface Post extends Branch {
  /** The value of the row button that has made it. */
  rowButton?: string;
}

const takesRows = ({ type, shape }: PathDefinition): boolean =>
  type === 'list' || (type !== 'object' && !shape.keys.length);

/** The segments of `a.0.b`, `a[0].b` or `a[0][b]`. At most `most` of them are cut off the name. */
function keysOf(name: string, most: number): string[] {
  return name
    .replace(/\[\]$/, '')
    .replace(/\[([^[\]]*)\]/g, '.$1')
    .replace(/^\./, '')
    .split('.', Math.min(most, 2 ** 31));
}

function over(what: string, limit: number, unit: string, option: keyof Limits): RangeError {
  return new RangeError(`${what} is over the limit of ${limit}${unit} (${option}).`);
}

/**
 * Sorts entries by path, leaving out the names that the schema does not know. It throws a
 * RangeError at the first entry that breaks a limit. Rows are only counted here, not made.
 */
export function gather(root: PathDefinition, data: FormEntries, limits: Limits): Post {
  const { maxEntries, maxIndex, maxDepth, maxSkippedRows } = limits;
  const top: Post = { values: [], length: 0 };
  let entries = 0;
  let rows = 0;
  let skippedRows = 0;
  const addRows = (count: number): void => {
    if ((rows += count) > maxEntries) throw over('The post', maxEntries, ' rows', 'maxEntries');
  };

  for (const entry of data) {
    const readable = Array.isArray(entry) && typeof entry[0] === 'string';
    expectThat(readable, 'Each entry', 'a name and a value', entry);
    let [name, value] = entry;
    const isValue = typeof value === 'string' || 'size' in Object(value);
    expectThat(isValue, 'The value of each entry', 'a string or a file', value);
    if (++entries > maxEntries) throw over('The post', maxEntries, ' entries', 'maxEntries');
    if (name === ROW_BUTTON && typeof value === 'string') top.rowButton = value;
    const isUnticked = name === UNTICKED && typeof value === 'string';
    if (isUnticked) [name, value] = [value as string, ''];
    if (name.startsWith(OWN_NAMES)) continue;
    const keys = keysOf(name, maxDepth + 1);
    if (keys.length > maxDepth) throw over('A name', maxDepth, ' levels', 'maxDepth');

    const definitions = [root];
    for (const key of keys) {
      const parent = definitions.at(-1) as PathDefinition;
      // Whatever merges the output into something else must not be led to a prototype either.
      const risky = /^(constructor|prototype)$/.test(key) && !parent.shape.keys.includes(key);
      const definition = key && !risky ? parent.find(key) : undefined;
      if (!definition) break;
      definitions.push(definition);
    }
    const known = definitions.length - 1;
    const unindexed =
      definitions[known]?.type === 'list' && /^([-0]\d+)?$/.test(keys[known] ?? 'none');
    if (known < keys.length && !unindexed) continue;

    let branch = top;
    for (const [at, key] of keys.slice(0, known).entries()) {
      const parent = definitions[at] as PathDefinition;
      const isRow = takesRows(parent) && INDEX.test(key);
      if (isRow && +key >= branch.length) {
        if (+key > maxIndex) throw over('An index', maxIndex, '', 'maxIndex');
        addRows(+key + 1 - branch.length);
        skippedRows += +key + 1 - branch.length;
        branch.length = +key + 1;
      }
      const children = (branch.children ??= new Map<string, Branch>());
      if (isRow && !children.has(key)) skippedRows--;
      branch = children.get(key) ?? { values: [], length: 0 };
      children.set(key, branch);
    }
    if (unindexed) branch.unindexed = true;
    else if (isUnticked) branch.unticked = true;
    else branch.values.push(value);
    if (!unindexed && definitions[known]?.type === 'list') addRows(1);
    if (name.endsWith('[]')) branch.repeated = true;
  }
  // Not before the end, since rows may be posted in any order.
  if (skippedRows > maxSkippedRows) {
    throw over('The post', maxSkippedRows, ' skipped rows', 'maxSkippedRows');
  }
  return top;
}
