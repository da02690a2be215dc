import type { Issue, Key } from './issues.ts';

/** What running a schema, or one part of it, gives. */
export interface Verdict {
  readonly value?: unknown;
  /** The value has the schema's type, so the refinements above may read it, even with issues. */
  readonly typed?: boolean | undefined;
  /** Their paths start at the part that was run. */
  readonly issues?: readonly Issue[] | undefined;
}

/** How to run one part of a schema, whichever library wrote it. The rows of a list share one. */
export interface Validator {
  /** @param inObject - The value is that of a key, which is left out if it is undefined. */
  run(value: unknown, inObject: boolean): Verdict | PromiseLike<Verdict>;
  /** The part in pieces, if running those one by one gives what running it whole would. */
  split(): Split | undefined;
}

/** An object or a list, taken apart into the validators of its children and its refinements. */
export interface Split {
  readonly kind: 'object' | 'list';
  /** The keys of an object. */
  readonly keys: readonly string[];
  /** If not, a value with any other key has to be run whole. */
  readonly ignoresOtherKeys: boolean;
  /** In the order in which the library runs them. */
  readonly refinements: readonly Refinement[];
  child(key: Key): Validator;
}

/** Stands for any row, in the paths that a refinement reads. */
export const ANY_ROW = '$';

/** A test of a whole object or list, such as that two passwords are alike. */
export interface Refinement {
  /** What it reads below its container. The empty path is all of it. */
  readonly reads: readonly (readonly Key[])[];
  /**
   * With this it also runs on a container that is not typed, unless an issue holds it up.
   * `path` is what it reads, from the part that found the issue.
   */
  readonly isHeldUpBy?: ((issue: Issue, path: readonly Key[]) => boolean) | undefined;
  /** @param output - The container, made of its children's outputs. */
  run(output: unknown): Verdict | PromiseLike<Verdict>;
}
