import { NONE } from '../../store/same.ts';
import type { FormNode } from '../values/node.ts';
import type { FormErrors, NodeErrors } from './node-errors.ts';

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
  /** Not a Set, which grows slower each time that one node leaves and joins it. */
  readonly entries: NodeErrors[] = [];
  private head: ErrorVersion | undefined;
  private chained = 0;

  update(entry: NodeErrors): void {
    const { entries, head } = this;
    const { node, listed: messages, listedAt } = entry;
    if (!messages.length) {
      // The last entry takes the place of this one.
      const last = entries.pop() as NodeErrors;
      last.listedAt = listedAt;
      if (last !== entry) entries[listedAt] = last;
      entry.listedAt = -1;
    } else if (listedAt < 0) entry.listedAt = entries.push(entry) - 1;

    this.head = undefined;
    if (!head || entries.length <= FEW || node.removed) return;
    if (this.chained > entries.length + 64) return;
    const { path } = node;
    // Typing changes one field's errors again and again, and only the last change counts.
    const replaces = !head.errors && head.path === path;
    if (!replaces) this.chained++;
    this.head = { previous: replaces ? head.previous : head, path, messages };
  }

  /** The rows of `list` have moved, and the paths of their errors with them. */
  moved(list: FormNode): void {
    for (const { node } of this.entries) {
      for (let at = node.parent; at && this.head; at = at.parent) {
        if (at === list) this.head = undefined;
      }
    }
  }

  version(): ErrorVersion {
    if (!this.head) {
      const errors: Record<string, readonly string[]> = {};
      for (const { node, listed } of this.entries) errors[node.path] = listed;
      this.head = { errors, path: '', messages: NONE };
      this.chained = 0;
    }
    return this.head;
  }
}

export function writeOut(version: ErrorVersion): FormErrors {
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
