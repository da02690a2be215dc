import { NONE } from '../../store/same.ts';
import type { FormErrors } from '../form.ts';
import type { FormNode } from './node.ts';

/** The errors at one moment: either written out, or one change to an earlier version. */
export interface ErrorVersion {
  errors?: FormErrors;
  previous?: ErrorVersion | undefined;
  readonly path: string;
  readonly messages: readonly string[];
}

/** Up to this many errors, writing them out is quicker than putting it off. */
const FEW = 8;

/**
 * The nodes that have errors. A snapshot needs all of them as one immutable object, and copying
 * thousands on a keystroke would be slow, so changes are chained and written out when read.
 */
export class ErrorIndex {
  readonly nodes = new Set<FormNode>();
  private head: ErrorVersion | undefined;
  private chained = 0;

  update(node: FormNode): void {
    const messages = node.listed;
    if (messages.length) this.nodes.add(node);
    else this.nodes.delete(node);
    if (!this.head) return;
    const { size } = this.nodes;
    if (size <= FEW || node.removed || this.chained++ > size + 64) this.head = undefined;
    else this.head = { previous: this.head, path: node.path, messages };
  }

  /** The rows of `list` have moved, and the paths of their errors with them. */
  moved(list: FormNode): void {
    for (const node of this.nodes) {
      for (let at = node.parent; at && this.head; at = at.parent) {
        if (at === list) this.head = undefined;
      }
    }
  }

  version(): ErrorVersion {
    if (!this.head) {
      const errors: Record<string, readonly string[]> = {};
      for (const node of this.nodes) errors[node.path] = node.listed;
      this.head = { errors, path: '', messages: NONE };
      this.chained = 0;
    }
    return this.head;
  }
}

export function errorsOf(version: ErrorVersion): FormErrors {
  if (!version.errors) {
    const changes: [string, readonly string[]][] = [];
    let base: ErrorVersion | undefined = version;
    for (; base && !base.errors; base = base.previous) changes.push([base.path, base.messages]);
    const all = new Map([...Object.entries(base?.errors ?? {}), ...changes.reverse()]);
    version.errors = Object.fromEntries([...all].filter(([, messages]) => messages?.length));
    version.previous = undefined;
  }
  return version.errors;
}
