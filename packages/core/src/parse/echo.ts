import type { PathDefinition } from '../definition/path-definition.ts';
import { isList, isRecord } from '../store/same.ts';
import { redact } from '../text/redact.ts';
import { pathOf, type Position } from './visit.ts';
import { formatValue } from '../definition/value.ts';

/** The values that a page can show again: no secrets, no files, and every text whole. */
export function echo(
  root: PathDefinition,
  values: unknown,
  oversized: ReadonlyMap<string, string>,
): unknown {
  const below = (path: string, key: string | number): string =>
    oversized.size ? `${path}${path && '.'}${key}` : '';

  function copy(definition: PathDefinition, value: unknown, path: string): unknown {
    if (definition.secret) return undefined;
    if (definition.shape.collection === 'FileList') return undefined;
    if (isList(value)) {
      if (definition.child(0).type === 'file' && !definition.shape.keys.length) return [];
      // Other rows keep their places, which the paths of the errors count on.
      return value.map((row, index) => copy(definition.child(index), row, below(path, index)));
    }
    if (isRecord(value)) {
      const record: Record<string, unknown> = {};
      for (const key of Object.keys(value)) {
        const inner = copy(definition.child(key), value[key], below(path, key));
        if (inner !== undefined) record[key] = inner;
      }
      return record;
    }
    const isFile = typeof value === 'object' && !!value && 'arrayBuffer' in value;
    return isFile ? undefined : (oversized.get(path) ?? value);
  }

  return copy(root, values, '');
}

/**
 * Takes the secrets out of messages. A message is searched for those of its own row and of what is
 * above and below it, so that many rows do not make the work quadratic.
 */
export class Redactor {
  private readonly byRow = new Map<string, string[]>();
  private readonly inside = new Map<string, string[]>();

  hear(position: Position, value: unknown): void {
    const secret = position.definition.secret && typeof value !== 'boolean' && formatValue(value);
    if (!secret) return;
    // A message may quote a whole object as JSON.
    const forms = [...new Set([secret, JSON.stringify(secret).slice(1, -1)])];
    const add = (index: Map<string, string[]>, path: string): void => {
      if (!index.get(path)?.push(...forms)) index.set(path, [...forms]);
    };
    let row: Position | undefined;
    for (let at: Position | undefined = position; at; at = at.parent) {
      add(this.inside, pathOf(at));
      if (at.definition.name === '*') row ??= at;
    }
    add(this.byRow, row ? pathOf(row) : '');
  }

  clean(path: string, messages: string[]): string[] {
    const { byRow, inside } = this;
    if (!inside.size) return messages;
    const keys = path.split('.');
    const own = inside.get(path) ?? [];
    const around = keys.flatMap((_, at) => byRow.get(keys.slice(0, at).join('.')) ?? []);
    return messages.map((message) =>
      [...own, ...around].reduce(
        // A secret's own message may quote it in a form that the schema has transformed.
        (text, secret, at) =>
          (!at && own.length) || text.includes(secret) ? redact(text, secret) : text,
        message,
      ),
    );
  }
}
