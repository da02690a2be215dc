import type { StandardSchemaV1 } from '@standard-schema/spec';
import { messagesOf } from '../../field/schema.ts';
import { join, NONE, same } from '../../store/same.ts';
import { redact } from '../../text/redact.ts';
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
  /** The form's structure when the issues were last put on their nodes. */
  private structure = 0;
  private targets: readonly FormNode[] = NONE;

  constructor(
    readonly node: FormNode,
    /** The place in the pipe. */
    readonly rank: number,
  ) {}

  /** Puts each issue on the node that it is about. Returns whether there is any change. */
  raise(issues: readonly Issue[] = NONE): boolean {
    const { node, targets, issues: old } = this;
    const { structure } = node.tree;
    const routed = !old.length || structure === this.structure;
    this.issues = issues;
    this.structure = structure;
    if (
      routed &&
      issues.length === old.length &&
      issues.every((issue, at) => isSameIssue(issue, old[at]))
    )
      return false;

    // A leaf's own issues, the usual case, need no sorting out.
    if (!issues.some(({ path }) => path?.length) && targets.every((target) => target === node)) {
      if (!targets.length) this.targets = [node];
      return this.note(node, messagesOf({ issues }));
    }
    const found = new Map<FormNode, string[]>();
    for (const issue of issues) {
      const target = keysOf(issue).reduce((parent, key) => parent.child(key), node);
      const messages = found.get(target);
      if (messages) messages.push(issue.message);
      else found.set(target, [issue.message]);
    }
    let changed = false;
    for (const target of targets) {
      if (!found.has(target)) changed = this.note(target, NONE) || changed;
    }
    for (const [target, messages] of found) changed = this.note(target, messages) || changed;
    this.targets = [...found.keys()];
    return changed;
  }

  private note(target: FormNode, found: readonly string[]): boolean {
    // A field hides its own secret. What quotes an object, or is about one, may hold another's.
    const screen = (text: string): string =>
      target.kind !== 'leaf' || /\(was [[{]/.test(text) ? redact(text, '') : text;
    const messages = target.tree.hasSecret ? found.map(screen) : found;
    const notes: Note[] = [];
    let old: readonly string[] = NONE;
    for (const note of target.notes) {
      if (note.source === this) old = note.messages;
      else notes.push(note);
    }
    if (same(old, messages)) return false;
    if (messages.length && notes.push({ source: this, messages }) > 1) notes.sort(inParseOrder);
    target.notes = notes;
    target.schemaErrors = NONE;
    for (const note of notes) target.schemaErrors = join(target.schemaErrors, note.messages);
    target.enqueue();
    return true;
  }
}

/** The messages that one source has for one node. */
export interface Note {
  readonly source: Source;
  readonly messages: readonly string[];
}

const keyOf = (segment: NonNullable<Issue['path']>[number] | undefined): unknown =>
  typeof segment === 'object' ? segment.key : segment;

function isSameIssue({ message, path = NONE }: Issue, old: Issue | undefined): boolean {
  return (
    message === old?.message &&
    path.length === (old.path?.length ?? 0) &&
    path.every((segment, at) => keyOf(segment) === keyOf(old.path?.[at]))
  );
}

/** A whole parse finds the issues of children before those of their parents' checks. */
function inParseOrder({ source: a }: Note, { source: b }: Note): number {
  return b.node.slot.depth - a.node.slot.depth || a.rank - b.rank;
}

/** An issue's path, as far as a dotted path can follow it: not into a Set, say. */
export function keysOf({ path }: Issue): readonly Key[] {
  const keys: Key[] = [];
  for (const segment of path ?? NONE) {
    const key = keyOf(segment);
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
