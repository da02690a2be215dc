import { NONE, same } from '../../store/same.ts';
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
  /** The server has had errors for some node, now or before. */
  wasRefused = false;

  constructor(private readonly batch: Batch) {}

  /** Replaces what `source` has to say of `node`. Returns whether that is a change. */
  setFinding(node: FormNode, source: IssueSource, found: readonly string[]): boolean {
    const messages = this.hasSecret ? screen(node, found) : found;
    const findings = errorsAt(node)?.findings ?? NONE;
    const only = findings[0];
    // One part of the schema alone speaks of most nodes, and then there is nothing to sort.
    const isAlone = findings.length < 2 && (!only || only.source === source);
    const old = isAlone ? only : findings.find((finding) => finding.source === source);
    if (same(old?.messages ?? NONE, messages)) return false;

    const entry = entryOf(node);
    const own = messages.length ? [{ source, messages }] : NONE;
    if (isAlone) {
      entry.findings = own;
      entry.schema = messages.length ? messages : NONE;
    } else {
      entry.findings = [...findings.filter((one) => one !== old), ...own].sort(inParseOrder);
      entry.schema = entry.findings.flatMap((finding) => finding.messages);
    }
    this.batch.enqueue(node);
    return true;
  }

  /** Returns whether that is a change. */
  setServerErrors(node: FormNode, messages: readonly string[]): boolean {
    if (same(messages, errorsAt(node)?.server ?? NONE)) return false;
    entryOf(node).server = messages;
    this.wasRefused = true;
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

/** A field hides its own secret. What quotes an object, or is about one, may hold another's. */
function screen(node: FormNode, messages: readonly string[]): string[] {
  return messages.map((text) =>
    node.kind !== 'leaf' || /\(was [[{]/.test(text) ? redact(text, '') : text,
  );
}

/** A whole parse finds the issues of children before those of their parents' refinements. */
function inParseOrder({ source: a }: Finding, { source: b }: Finding): number {
  return b.node.definition.depth - a.node.definition.depth || a.rank - b.rank;
}
