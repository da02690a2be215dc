import { NONE } from '../../store/same.ts';
import type { FormNode } from '../values/node.ts';

/** Messages by dotted path, with `''` for the form itself. Only paths with errors are there. */
export type FormErrors = Readonly<Partial<Record<string, readonly string[]>>>;

/** A part of the schema that finds issues: a validator, or a refinement. */
export interface IssueSource {
  /** Where it runs. */
  readonly node: FormNode;
  /** Its place among those that run there. */
  readonly rank: number;
}

/** The messages that one part of the schema has for one node. */
export interface Finding {
  readonly source: IssueSource;
  readonly messages: readonly string[];
}

/** The errors of one node. A node that has never had any has none of these. */
export class NodeErrors {
  findings: readonly Finding[] = NONE;
  /** The messages of all the findings, in the order of a whole parse. */
  schema: readonly string[] = NONE;
  server: readonly string[] = NONE;
  /** What the form's snapshot has for the node, and its place in the form's index. */
  listed: readonly string[] = NONE;
  listedAt = -1;

  constructor(readonly node: FormNode) {}
}

export const errorsAt = (node: FormNode): NodeErrors | undefined =>
  node.errors as NodeErrors | undefined;
