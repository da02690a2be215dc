import type { FormNode } from '../form/tree/node.ts';
import { redact } from '../text/redact.ts';
import { formatValue } from './value.ts';

/** The values that a page can show again: no secrets, no files, and every text whole. */
export function echo(node: FormNode, oversized: ReadonlyMap<string, string>): unknown {
  if (node.slot.secret) return undefined;
  if (node.rows) {
    const rows = node.rows.map((row) => echo(row, oversized));
    // Other rows keep their places, which the paths of the errors count on.
    return node.slot.child(0).type === 'file' ? [] : rows;
  }
  if (node.kind === 'object') {
    const record: Record<string, unknown> = {};
    node.named?.forEach((child, key) => {
      const value = echo(child, oversized);
      if (value !== undefined) record[key] = value;
    });
    return record;
  }
  const value = (oversized.size && oversized.get(node.path)) || node.read();
  return 'arrayBuffer' in Object(value) ? undefined : value;
}

/**
 * Returns what takes the secrets out of the messages at a path. A message is searched for those of
 * its own row and of what is above and below it, so that many rows do not make the work quadratic.
 */
export function redactor(root: FormNode): (path: string, message: string) => string {
  const byRow = new Map<string, string[]>();
  const inside = new Map<string, string[]>();
  const add = (index: Map<string, string[]>, { path }: FormNode, secret: string): void => {
    // A message may quote a whole object as JSON.
    const forms = [...new Set([secret, JSON.stringify(secret).slice(1, -1)])];
    if (!index.get(path)?.push(...forms)) index.set(path, forms);
  };
  root.walk((node) => {
    if (!node.slot.secret || node.kind !== 'leaf') return;
    const value = node.read();
    const secret = typeof value === 'boolean' ? '' : formatValue(value);
    if (!secret) return;
    let row: FormNode | undefined;
    for (let at: FormNode | undefined = node; at; at = at.parent) {
      add(inside, at, secret);
      if (at.slot.name === '*') row ??= at;
    }
    add(byRow, row ?? root, secret);
  });

  return (path, message) => {
    if (!inside.size) return message;
    const keys = path.split('.');
    const own = inside.get(path) ?? [];
    const around = keys.flatMap((_, at) => byRow.get(keys.slice(0, at).join('.')) ?? []);
    return [...own, ...around].reduce(
      // A secret's own message may quote it in a form that the schema has transformed.
      (text, secret, at) =>
        (!at && own.length) || text.includes(secret) ? redact(text, secret) : text,
      message,
    );
  };
}
