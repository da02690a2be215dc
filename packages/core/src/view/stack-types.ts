import type { ObservableStore } from '../store/store.ts';
import type { View, ViewOptions } from './types.ts';

/** One screen of a {@link Stack}. */
export interface StackEntry<T> {
  /** Unique in its stack and never reused, so it suits a framework's list key. It starts at 1. */
  readonly key: number;
  /** What was passed to `push`, `present` or `replace`. */
  readonly screen: T;
  readonly view: View;
  /** Whether it was presented rather than pushed. */
  readonly modal: boolean;
  /** Whether it hides the screen below. */
  readonly covers: boolean;
}

/** Where a stack stands. It is `popping` during an interactive pop. */
export type StackPhase = 'idle' | 'popping' | 'disposed';

/** The state of a {@link Stack}. */
export interface StackSnapshot<T> {
  /** `popping` lasts from `beginPop` until that pop is cancelled, refused or done. */
  readonly phase: StackPhase;
  /** From the root to the top. */
  readonly entries: readonly StackEntry<T>[];
  /** Whether there is a screen that `pop` could remove. */
  readonly canPop: boolean;
}

/** The options of {@link createStack}. `inspect` and `onError` also serve its screens' views. */
export interface StackOptions<T> extends ViewOptions {
  /** Runs for each new screen before it first appears: the place to add handlers to its view. */
  readonly setup?: ((entry: StackEntry<T>) => unknown) | undefined;
}

/** The options of {@link Stack.present}. */
export interface PresentOptions {
  /**
   * Whether the screen below disappears. Pass false for a sheet that leaves it in sight.
   * @default true
   */
  readonly covers?: boolean | undefined;
}

/** A pop that follows a gesture. Until `finish`, any other change to the stack cancels it. */
export interface InteractivePop {
  /** Asks the guards and pops. False if they refuse or the pop was cancelled. */
  readonly finish: () => Promise<boolean>;
  /** Covers the screen below again. The top screen notices nothing. */
  readonly cancel: () => void;
}

/**
 * A navigation stack of screens, each described by a `T` and given a view. Whatever removes screens
 * first asks all their guards, and acts synchronously if there are none.
 */
export interface Stack<T = unknown> extends ObservableStore<StackSnapshot<T>> {
  /** Covers the top screen with a new one. On a disposed stack, the view is already dismissed. */
  readonly push: (screen: T) => View;
  /** Shows a modal screen. It goes with the screen below, and takes along what is pushed in it. */
  readonly present: (screen: T, options?: PresentOptions) => View;
  /** Removes the top screen, unless it is the root. True if it went. */
  readonly pop: () => Promise<boolean>;
  /** Removes all the screens above `view`, or none. False if refused, or if `view` is not here. */
  readonly popTo: (view: View) => Promise<boolean>;
  /** Removes all the screens above the root, or none. False if refused. */
  readonly popToRoot: () => Promise<boolean>;
  /** Swaps the top screen for a new one. Gives its view, or undefined if the swap did not happen. */
  readonly replace: (screen: T) => Promise<View | undefined>;
  /** Uncovers the screen below the top. Undefined if nothing can be popped or a pop has begun. */
  readonly beginPop: () => InteractivePop | undefined;
  /** Dismisses every screen, top first, without asking, and ends the stack. */
  readonly dispose: () => void;
}
