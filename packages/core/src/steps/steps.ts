import type { Path } from '../definition/paths.ts';
import type { ObservableStore } from '../store/store.ts';

/** One step of a form. */
export interface Step<Values, Id extends string = string> {
  readonly id: Id;
  /**
   * The paths that the step asks for. An object or a list covers all that is in it.
   * @default none, as for a review
   */
  readonly fields?: readonly Path<Values>[] | undefined;
  /**
   * While this is false, the step is skipped and its fields are left out of the form.
   * @default always true
   */
  readonly when?: ((values: Values) => unknown) | undefined;
}

/** What the steps are doing. A move forward is `validating` until it arrives or is stopped. */
export type StepsStatus = 'editing' | 'validating' | 'disposed';

/** The state of {@link Steps}. Skipped steps do not count. */
export interface StepsSnapshot<Id extends string = string> {
  /** `validating` while a move forward waits for its checks. */
  readonly status: StepsStatus;
  readonly current: Id;
  /** The place of `current` in `ids`, from 0. */
  readonly index: number;
  readonly count: number;
  /** The steps that are not skipped, in order. */
  readonly ids: readonly Id[];
  readonly isFirst: boolean;
  readonly isLast: boolean;
}

/** The way through a form. Its methods are bound, so they can be passed around. */
export interface Steps<Id extends string = string> extends ObservableStore<StepsSnapshot<Id>> {
  /**
   * Validates the current step, checks included, and moves on unless it is the last. Resolves to
   * whether it passed. A call while one runs gets its promise.
   */
  readonly next: () => Promise<boolean>;
  /** Moves back one step, unless it is the first. The values stay. */
  readonly back: () => void;
  /**
   * Moves back to a step at once, or forward as far as the steps on the way are valid. Resolves to
   * whether it got there.
   */
  goTo(id: Id): Promise<boolean>;
  /** Stops following the form, whose skipped fields then count again. */
  readonly dispose: () => void;
}
