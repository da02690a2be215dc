import type { Issue } from '../../schema/issues.ts';
import type { Split, Validator } from '../../schema/validator.ts';
import { NONE } from '../../store/same.ts';
import type { IssueSource } from '../errors/node-errors.ts';
import type { FormNode } from '../values/node.ts';

/** One validator or one refinement at one node, with what it last found. */
export class Run implements IssueSource {
  issues: readonly Issue[] = NONE;
  /** The nodes that the issues were put on, and the form's structure at that time. */
  targets: readonly FormNode[] = NONE;
  structure = 0;

  constructor(readonly node: FormNode) {}

  get rank(): number {
    return -1;
  }
}

export class RefinementRun extends Run {
  /** Whether `issues` is its answer for the values as they are. */
  current = false;

  constructor(
    node: FormNode,
    private readonly position: number,
  ) {
    super(node);
  }

  override get rank(): number {
    return this.position;
  }
}

/** The input of a validator that has to run, whatever the value is. */
export const NEVER_RUN = {};

/**
 * The state of the schema at one node. Either the schema is split, and the children have runs of
 * their own, or it runs whole, and nothing below has one. `typed` and `output` are what the
 * library would have at this point of a whole parse.
 */
export class SchemaRun extends Run {
  input: unknown = NEVER_RUN;
  output: unknown;
  typed = true;
  pieces: Pieces | undefined;

  constructor(
    node: FormNode,
    readonly validator: Validator,
  ) {
    super(node);
  }

  get refinements(): readonly RefinementRun[] {
    return this.pieces?.refinements ?? NONE;
  }
}

/** What a split schema keeps beside the runs of its children. */
export interface Pieces {
  readonly split: Split;
  readonly refinements: readonly RefinementRun[];
  /** The children that are not typed, once there has been one. */
  untyped: Set<FormNode> | undefined;
}

export const runAt = (node: FormNode): SchemaRun | undefined =>
  node.validation as SchemaRun | undefined;
