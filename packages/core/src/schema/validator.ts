import type { Issue, Key } from './issues.ts';

/** What running a schema, or one part of it, gives. */
export interface Verdict {
  readonly value?: unknown;
  /** The value has the schema's type, so the refinements above may read it, even with issues. */
  readonly typed?: boolean | undefined;
  /** An issue stops even those refinements above that would run on a value that is not typed. */
  readonly halts?: boolean | undefined;
  /** Their paths start at the part that was run. */
  readonly issues?: readonly Issue[] | undefined;
}

export type Answer = Verdict | PromiseLike<Verdict>;

/** How bad a verdict is. An object or list is as bad as the worst of its children. */
export const SOUND = 0;
export const FLAWED = 1;
export const UNTYPED = 2;
export const HALTED = 3;
export type Severity = typeof SOUND | typeof FLAWED | typeof UNTYPED | typeof HALTED;

export function severityOf({ typed, halts, issues }: Verdict): Severity {
  if (typed) return issues?.length ? FLAWED : SOUND;
  return halts ? HALTED : UNTYPED;
}

/** Where a part is being run. */
export interface Place {
  /** The path from the root, which Zod shows to whatever words a message. */
  keys(): readonly Key[];
  /** The object around has no such key, which is not quite the same as holding `undefined`. */
  isAbsent(): boolean;
}

export const ROOT: Place = { keys: () => [], isAbsent: () => false };

/** Where libraries differ. */
export interface Traits {
  /** Its messages may depend on the path, and so go stale when a row moves. */
  readonly seesPath?: boolean;
  /** A parse that finds issues in some fields still gives the output of the others. */
  readonly outputDespiteIssues?: boolean;
}

/** How to run one part of a schema, whichever library wrote it. The rows of a list share one. */
export interface Validator {
  readonly traits: Traits;
  run(value: unknown, place: Place): Answer;
  /**
   * The part in pieces, if running those one by one gives what running it whole would.
   *
   * @param read - Gives the value at a key, by which a discriminated union picks its branch.
   */
  split(read: (key: string) => unknown): Split | undefined;
}

/** An object or a list, taken apart into the validators of its children and its refinements. */
export interface Split {
  readonly kind: 'object' | 'list';
  /** The keys of an object. */
  readonly keys: readonly string[];
  /** What becomes of any other key: nothing, `child` judges it, or the value must be run whole. */
  readonly otherKeys: 'ignored' | 'judged' | 'whole';
  /** A list with fewer or more rows than these has to be run whole. */
  readonly rows: readonly [least: number, most: number];
  /** The keys whose values picked this branch of a union. */
  readonly chosenBy: readonly string[];
  /** In the order in which the library runs them. */
  readonly refinements: readonly Refinement[];
  child(key: Key): Validator;
}

/** Stands for any row, in the paths that a refinement reads. */
export const ANY_ROW = '$';

/** An object or list whose children have been run. */
export interface Assembly extends Place {
  /** It is made of the children's outputs and kept up to date, so it must not be changed. */
  readonly assembled: unknown;
  /** That of the worst child. */
  readonly worst: Severity;
  /** The issues of all that is below, with paths from here. */
  issuesBelow(): readonly Issue[];
}

/** A test of a whole object or list, such as that two passwords are alike. */
export interface Refinement {
  /** What it reads below its container. The empty path is all of it. */
  readonly reads: readonly (readonly Key[])[];
  /**
   * It is the whole rest of the schema. It is run however bad the children are, decides for itself
   * what to skip, and its value is the container's output.
   */
  readonly concludes?: boolean;
  /** It has a transform, which any issue before it keeps from running. */
  readonly rewrites?: boolean;
  /**
   * With this it also runs on a container that is not typed, unless an issue holds it up.
   * `path` is what it reads, from the part that found the issue.
   */
  readonly isHeldUpBy?: ((issue: Issue, path: readonly Key[]) => boolean) | undefined;
  run(container: Assembly): Answer;
}
