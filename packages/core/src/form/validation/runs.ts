import type { Issue, Key } from '../../schema/issues.ts';
import { ANY_ROW, HALTED, SOUND } from '../../schema/validator.ts';
import type { Assembly, Place, Severity, Split, Validator } from '../../schema/validator.ts';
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
 * their own, or it runs whole, and nothing below has one. `severity` and `output` are what the
 * library would have at this point of a whole parse.
 */
export class SchemaRun extends Run implements Place {
  input: unknown = NEVER_RUN;
  output: unknown;
  severity: Severity = SOUND;
  /** The severity that its container has counted. */
  counted: Severity = SOUND;
  /** The key that it was last run at, which a row leaves when it moves. */
  key: Key;
  pieces: Pieces | undefined;

  constructor(
    node: FormNode,
    readonly validator: Validator,
  ) {
    super(node);
    this.key = node.key;
  }

  get refinements(): readonly RefinementRun[] {
    return this.pieces?.refinements ?? NONE;
  }

  keys(): readonly Key[] {
    return this.node.keysBelow();
  }

  isAbsent(): boolean {
    return !this.node.isPresent();
  }
}

/** What a split schema keeps beside the runs of its children. */
export class Pieces implements Assembly {
  readonly refinements: readonly RefinementRun[];
  /** Its one refinement gives the container's output. */
  readonly concludes: boolean;
  /** Undefined if no refinement, here or above, reads it. */
  assembled: Record<Key, unknown> | undefined;
  worst: Severity = SOUND;
  /** What `issuesBelow` gave, until any of them changes. */
  gathered: readonly Issue[] | undefined;
  /** How many children have each severity. */
  private counts: [number, number, number, number] | undefined;
  private lastRead: { readonly key: Key; readonly ranks: readonly number[] } | undefined;

  constructor(
    private readonly node: FormNode,
    readonly split: Split,
  ) {
    const { refinements } = split;
    this.concludes = !!refinements[0]?.concludes;
    this.refinements = refinements.length
      ? refinements.map((_, rank) => new RefinementRun(node, rank))
      : NONE;
  }

  keys(): readonly Key[] {
    return this.node.keysBelow();
  }

  isAbsent(): boolean {
    return false;
  }

  issuesBelow(): readonly Issue[] {
    return (this.gathered ??= this.node.children().flatMap((child): readonly Issue[] => {
      const run = runAt(child);
      if (!run?.severity) return NONE;
      const below = run.pieces?.issuesBelow() ?? NONE;
      return [below, run.issues, ...run.refinements.map(({ issues }) => issues)]
        .flat()
        .map((issue) => ({ ...issue, path: [child.key, ...(issue.path ?? NONE)] }));
    }));
  }

  /** The positions of the refinements that may read a child. */
  readersOf(key: Key): readonly number[] {
    // Typing asks about one key again and again.
    if (key !== this.lastRead?.key) {
      const index = indexOf(this.split);
      this.lastRead = { key, ranks: index.get(key) ?? index.get(ANY_ROW) ?? NONE };
    }
    return this.lastRead.ranks;
  }

  /** Forgets the children, so that each has to be counted again. */
  restart(assembled: object | undefined): void {
    this.assembled = assembled as Record<Key, unknown> | undefined;
    this.counts = this.gathered = undefined;
    this.worst = SOUND;
  }

  /** Counts a child's severity in place of the one that was counted for it. */
  count(child: SchemaRun): void {
    if (child.counted === child.severity) return;
    const counts = (this.counts ??= [0, 0, 0, 0]);
    counts[child.counted]--;
    counts[(child.counted = child.severity)]++;
    let worst: number = HALTED;
    while (worst > SOUND && !counts[worst]) worst--;
    this.worst = worst as Severity;
    forgetGathered(this.node);
  }
}

/** For each split: the positions of the refinements that may read a child, by the child's key. */
const indexes = /* @__PURE__ */ new WeakMap<Split, Map<Key, number[]>>();

function indexOf(split: Split): Map<Key, number[]> {
  let index = indexes.get(split);
  if (index) return index;
  indexes.set(split, (index = new Map<Key, number[]>()));
  for (const [rank, { reads }] of split.refinements.entries()) {
    for (const first of new Set(reads.map(([name = ANY_ROW]) => name))) {
      if (!index.has(first)) index.set(first, [...(index.get(ANY_ROW) ?? NONE)]);
      const lists = first === ANY_ROW ? index.values() : [index.get(first) as number[]];
      for (const ranks of lists) if (ranks.at(-1) !== rank) ranks.push(rank);
    }
  }
  return index;
}

export const runAt = (node: FormNode): SchemaRun | undefined =>
  node.validation as SchemaRun | undefined;

/** Tells the containers from `node` up that the issues below them have changed. */
export function forgetGathered(node: FormNode | undefined): void {
  for (let at = node; at; at = at.parent) {
    const pieces = runAt(at)?.pieces;
    if (pieces) pieces.gathered = undefined;
  }
}
