import type { AnyForm } from '@keelform/core';
import { isPlain } from '../print.ts';
import { isSecret, publicPath } from '../secrets.ts';

/** A leaf of a form's values, a secret of any shape, or another path that has an error. */
export interface Row {
  readonly path: string;
  readonly secret: boolean;
  /** Missing where the rows below hold the value. */
  readonly leaf?: { readonly value: unknown };
  readonly errors: string[];
}

/** All that there is to say of a form's values and errors, in the order of its values. */
export function readRows(form: AnyForm): Row[] {
  const rows = new Map<string, Row>();
  const ancestors = new Set<unknown>();

  function visit(path: string, value: unknown): void {
    const secret = path !== '' && isSecret(form, path);
    const isBranch = (Array.isArray(value) || isPlain(value)) && !ancestors.has(value);
    const members = isBranch && !secret ? Object.entries(value) : [];
    const leaf = members.length === 0 && path !== '';
    rows.set(path, { path, secret, errors: [], ...(leaf && { leaf: { value } }) });
    if (members.length === 0) return;
    ancestors.add(value);
    for (const [key, member] of members) visit(path ? `${path}.${key}` : key, member);
    ancestors.delete(value);
  }
  visit('', form.getValues());

  for (const [errorPath, messages = []] of Object.entries(form.getSnapshot().errors)) {
    const path = publicPath(form, errorPath);
    const row = rows.get(path) ?? { path, secret: isSecret(form, path), errors: [] };
    row.errors.push(...messages);
    rows.set(path, row);
  }
  return [...rows.values()].filter(({ leaf, errors }) => leaf ?? errors.length > 0);
}
