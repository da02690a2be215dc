import type { StandardSchemaV1 } from '@standard-schema/spec';
import { NONE, same } from '../../store/same.ts';
import type { FormNode } from './node.ts';

export type Key = string | number;
export type Issue = StandardSchemaV1.Issue;

/** One validator or one check of a node, with the issues that it last found. */
export class Source {
  issues: readonly Issue[] = NONE;
  /** The answer being waited for, and the nodes whose edits asked for it. */
  job: Promise<unknown> | undefined;
  waiters: readonly FormNode[] = NONE;
  /** For a check: whether `issues` is its answer for the values as they are. */
  current = false;
  private targets: readonly FormNode[] = NONE;

  constructor(
    readonly node: FormNode,
    /** The place in the pipe. */
    readonly rank: number,
  ) {}

  /** Puts each issue on the node that it is about. Returns whether there is any change. */
  raise(issues: readonly Issue[] = NONE): boolean {
    if (!issues.length && !this.issues.length) return false;
    this.issues = issues;
    const found = new Map<FormNode, string[]>();
    for (const issue of issues) {
      const target = keysOf(issue).reduce((node, key) => node.child(key), this.node);
      const messages = found.get(target);
      if (messages) messages.push(issue.message);
      else found.set(target, [issue.message]);
    }
    let changed = false;
    for (const target of this.targets) {
      if (!found.has(target)) changed = this.note(target, NONE) || changed;
    }
    for (const [target, messages] of found) changed = this.note(target, messages) || changed;
    this.targets = [...found.keys()];
    return changed;
  }

  private note(target: FormNode, messages: readonly string[]): boolean {
    const old = target.notes.find(({ source }) => source === this);
    if (same(old?.messages ?? NONE, messages)) return false;
    const notes = target.notes.filter((note) => note !== old);
    if (messages.length) notes.push({ source: this, messages });
    // A whole parse finds the issues of children before those of their parents' checks.
    target.notes = notes.sort(
      ({ source: a }, { source: b }) => b.node.slot.depth - a.node.slot.depth || a.rank - b.rank,
    );
    target.schemaErrors = notes.flatMap((note) => note.messages);
    target.enqueue();
    return true;
  }
}

/** The messages that one source has for one node. */
export interface Note {
  readonly source: Source;
  readonly messages: readonly string[];
}

/** An issue's path, as far as a dotted path can follow it: not into a Set, say. */
export function keysOf({ path }: Issue): readonly Key[] {
  const keys: Key[] = [];
  for (const segment of path ?? NONE) {
    const key = typeof segment === 'object' ? segment.key : segment;
    if (typeof key !== 'string' && typeof key !== 'number') break;
    keys.push(key);
  }
  return keys;
}

/** Issues as messages by dotted path. */
export function errorsByPath(issues: readonly Issue[]): Record<string, string[]> {
  const errors = new Map<string, string[]>();
  for (const issue of issues) {
    const path = keysOf(issue).join('.');
    errors.set(path, [...(errors.get(path) ?? []), issue.message]);
  }
  return Object.fromEntries(errors);
}
