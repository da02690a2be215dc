import { expectThat } from '../../store/options.ts';
import { isList, isRecord, NONE, own, same } from '../../store/same.ts';
import type { FormErrors } from '../errors/node-errors.ts';
import { reveal } from '../fields.ts';
import type { FormState } from '../state.ts';
import { compare, rebase, rebaseAll } from '../values/dirty.ts';
import type { FormNode } from '../values/node.ts';
import { findNode } from '../values/resolve.ts';

/** The values as they were sent to a server, whose answer speaks of the rows as they were then. */
export class SentValues {
  readonly values: unknown;
  readonly rows = new Map<FormNode, readonly FormNode[]>();

  constructor({ root }: FormState) {
    this.values = root.read();
    root.walk((node) => node.rows && this.rows.set(node, [...node.rows]));
  }
}

/** Makes `values` the initial ones, and leaves the current ones alone. */
export function setInitial(form: FormState, values: unknown, sent?: SentValues): void {
  const visit = (node: FormNode, value: unknown): void => {
    // Nothing here has changed since it was sent.
    if (value === node.value) {
      rebaseAll(node);
      return;
    }
    rebase(node, value);
    const rows = sent ? sent.rows.get(node) : node.rows;
    if (isList(value)) rows?.forEach((row, index) => visit(row, value[index]));
    node.named?.forEach((child, key) => visit(child, own(value, key)));
  };
  visit(form.root, values);
  compare(form.root, values);
  form.changes.origin ??= 'load';
  form.changes.note();
}

const isMessages = (given: unknown): boolean =>
  [given ?? []].flat().every((message) => typeof message === 'string');

export const isErrors = (errors: unknown): errors is FormErrors =>
  isRecord(errors) && Object.values(errors).every(isMessages);

/** Returns whether there is any message in them. */
export function expectErrors(errors: FormErrors, name = 'errors'): boolean {
  expectThat(isRecord(errors), name, 'an object of messages by path', errors);
  for (const [path, given] of Object.entries(errors)) {
    expectThat(isMessages(given), `The errors of "${path}"`, 'an array of strings', given);
  }
  return Object.values(errors).some((given) => [given ?? []].flat().length);
}

/** Replaces the server's errors. One about a value that has been edited since `sent` is dropped. */
export function setServerErrors(form: FormState, errors: FormErrors, sent?: SentValues): void {
  const { root, batch } = form;
  const found = new Map<FormNode, string[]>();
  for (const [path, given] of Object.entries(errors)) {
    const at = findNode(root, path, (node) => sent?.rows.get(node) ?? node.rows);
    // An error with no field to show it is the form's.
    const node = !path || at instanceof RangeError || at.inactive ? root : at;
    const wasSent = (): unknown => path.split('.').reduce(own, sent?.values);
    if (sent && node.kind === 'leaf' && node !== root && !same(wasSent(), node.read())) continue;
    found.set(node, [found.get(node) ?? [], given ?? []].flat());
  }
  batch.run(() => {
    if (!found.size && !form.errors.wasRefused) return;
    root.walk((node) => {
      const messages = found.get(node) ?? NONE;
      if (form.errors.setServerErrors(node, messages) && messages.length) reveal(batch, node);
    });
  });
}
