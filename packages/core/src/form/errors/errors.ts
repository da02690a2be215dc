import { join, NONE, same } from '../../store/same.ts';
import { redact } from '../../text/redact.ts';
import type { Batch } from '../batch.ts';
import type { FormNode } from '../values/node.ts';
import { ErrorIndex } from './error-index.ts';
import { errorsAt, NodeErrors, type Finding, type IssueSource } from './node-errors.ts';

function entryOf(node: FormNode): NodeErrors {
  const entry = errorsAt(node) ?? new NodeErrors(node);
  node.errors = entry;
  return entry;
}

/** What the schema and the server have said of each node, and what the form lists of that. */
export class Errors {
  readonly index = new ErrorIndex();
  /** Some field is secret, or has been. */
  hasSecret = false;

  constructor(private readonly batch: Batch) {}

  /** Replaces what `source` has to say of `node`. Returns whether that is a change. */
  setFinding(node: FormNode, source: IssueSource, found: readonly string[]): boolean {
    // A field hides its own secret. What quotes an object, or is about one, may hold another's.
    const screen = (text: string): string =>
      node.kind !== 'leaf' || /\(was [[{]/.test(text) ? redact(text, '') : text;
    const messages = this.hasSecret ? found.map(screen) : found;
    const findings: Finding[] = [];
    let old: readonly string[] = NONE;
    for (const finding of errorsAt(node)?.findings ?? NONE) {
      if (finding.source === source) old = finding.messages;
      else findings.push(finding);
    }
    if (same(old, messages)) return false;
    if (messages.length) findings.push({ source, messages });
    if (findings.length > 1) findings.sort(inParseOrder);

    const entry = entryOf(node);
    entry.findings = findings;
    entry.schema = NONE;
    for (const finding of findings) entry.schema = join(entry.schema, finding.messages);
    this.batch.enqueue(node);
    return true;
  }

  /** Returns whether that is a change. */
  setServerErrors(node: FormNode, messages: readonly string[]): boolean {
    if (same(messages, errorsAt(node)?.server ?? NONE)) return false;
    entryOf(node).server = messages;
    this.batch.enqueue(node);
    return true;
  }

  /** Makes `messages` what the form's snapshot has for `node`. */
  list(node: FormNode, messages: readonly string[]): void {
    if (same(messages, errorsAt(node)?.listed ?? NONE)) return;
    const entry = entryOf(node);
    entry.listed = messages;
    this.index.update(entry);
  }
}

/** A whole parse finds the issues of children before those of their parents' refinements. */
function inParseOrder({ source: a }: Finding, { source: b }: Finding): number {
  return b.node.definition.depth - a.node.definition.depth || a.rank - b.rank;
}
