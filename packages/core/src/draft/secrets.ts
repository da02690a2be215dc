import type { FormAccess } from '../form/access.ts';
import { same } from '../store/same.ts';
import { filterEdit, type Edit, type Key } from './edit.ts';
import { readRecord, writeRecord, type Pattern } from './format.ts';

/** The places in a form that must not reach storage, and the ways to take them out. */
export class Secrets {
  private readonly found = new Map<string, Pattern>();

  constructor(private readonly access: FormAccess) {}

  /** Those that the definition does not tell of: found by binding, in this visit or another. */
  get learned(): Pattern[] {
    this.learn(this.access.secrets().marked);
    return [...this.found.values()];
  }

  learn(patterns: readonly Pattern[] = []): void {
    for (const pattern of patterns) this.found.set(JSON.stringify(pattern), pattern);
  }

  strip(edits: Edit | undefined): Edit | undefined {
    const patterns = [...this.access.secrets().declared, ...this.learned];
    if (!patterns.length) return edits;
    const open = (path: readonly Key[]): boolean => !patterns.some((one) => covers(one, path));
    return filterEdit(edits, open, (path) => open([...path, 0, 'id']));
  }

  /**
   * A stored text without its secrets. One that cannot be read, or whose fields may have moved,
   * loses the value of every key that has a secret's name.
   */
  redact(text: string, trustPaths: boolean): string {
    const patterns = [...this.access.secrets().declared, ...this.learned];
    if (!patterns.length) return text;
    const { record, fault } = readRecord(text);
    const edits = this.strip(record?.edits);
    if (record && !fault) {
      if (!same(edits, record.edits)) text = writeRecord({ ...record, edits });
      if (trustPaths) return text;
    }
    const names = patterns.map((pattern) => pattern.findLast((key) => !/^(\*|\d+)$/.test(key)));
    return blankOut(text, new Set(names));
  }
}

function covers(pattern: Pattern, path: readonly Key[]): boolean {
  return (
    pattern.length <= path.length &&
    pattern.every((key, at) => key === '*' || key === String(path[at]))
  );
}

/** Puts `null` after the keys in `names`. It goes by tokens, since the JSON may be cut short. */
function blankOut(text: string, names: ReadonlySet<string | undefined>): string {
  let result = '';
  let lastString = '';
  /** How deep inside a secret value the scan is, or -1 outside one. */
  let depth = -1;
  for (const token of tokensOf(text)) {
    if (depth < 0) {
      result += token;
      if (token.startsWith('"')) lastString = token.slice(1, -1);
      else if (token === ':' && names.has(lastString.split('.').at(-1))) depth = 0;
    } else if (token.trim()) {
      if (token === '{' || token === '[') depth++;
      else if (depth && (token === '}' || token === ']')) depth--;
      if (depth) continue;
      result += 'null';
      depth = -1;
    }
  }
  return result;
}

/** Not one regular expression, whose stack a long string would overflow. */
function* tokensOf(text: string): Generator<string> {
  const plain = /[{}[\]:,]|[^"{}[\]:,]+/y;
  for (let start = 0, end: number; start < text.length; start = end) {
    plain.lastIndex = start;
    if (plain.test(text)) end = plain.lastIndex;
    else {
      end = start + 1;
      while (end < text.length && text[end] !== '"') end += text[end] === '\\' ? 2 : 1;
      end++;
    }
    yield text.slice(start, end);
  }
}
