import type { Cleanup, ObservableStore, StoreOptions } from '../store/store.ts';

/** Where a view is in its life. `hidden` can be undone; `dismissed` is final. */
export type ViewPhase = 'created' | 'visible' | 'hidden' | 'dismissed';

/** Why a view went: one of the built-in reasons, or any text that you pass to `dismiss`. */
export type DismissReason =
  | 'dismissed'
  | 'requested'
  | 'detached'
  | 'popped'
  | 'replaced'
  | 'closed'
  | 'unloaded'
  | 'parent'
  | 'aborted'
  | (string & Record<never, never>);

/** The state of a {@link View}. */
export interface ViewSnapshot {
  readonly phase: ViewPhase;
  /** Undefined until the view is dismissed. */
  readonly reason: DismissReason | undefined;
}

/** What a host knows about a view. A fact that is left out keeps its last value. */
export interface ViewFacts {
  /**
   * Whether the host shows the view.
   * @default false
   */
  readonly visible?: boolean | undefined;
  /**
   * Whether the host still holds the view, shown or not.
   * @default true
   */
  readonly attached?: boolean | undefined;
  /**
   * Whether the view is one of the screens of a navigation stack.
   * @default false
   */
  readonly inNavigation?: boolean | undefined;
  /**
   * Whether the view is presented, as a dialog or a sheet is.
   * @default false
   */
  readonly inPresentation?: boolean | undefined;
}

/**
 * Answers whether a view may go. Throwing counts as no. `signal` aborts if the view is dismissed
 * before the answer comes.
 */
export type ViewGuard = (context: {
  readonly signal: AbortSignal;
}) => boolean | PromiseLike<boolean>;

/** The options of {@link createView}. */
export interface ViewOptions extends StoreOptions {
  /** The view is visible only while this one is, goes with it, and inherits its `onError`. */
  readonly parent?: View | undefined;
}

/**
 * The lifecycle of a screen, or of a part of one. A change asked for inside a handler is made once
 * the current change has reached every handler in the tree.
 */
export interface View extends ObservableStore<ViewSnapshot> {
  /** The view that this one goes with: the one it is nested in, or a modal's presenter. */
  readonly parent: View | undefined;
  /** Aborts on dismissal, before the `onDismiss` handlers run. */
  readonly signal: AbortSignal;
  /** Whether the view or one of its descendants has a guard. */
  readonly guarded: boolean;
  /** Runs when `guarded` changes, for a router that must know before anyone tries to leave. */
  readonly onGuardedChange: (handler: (guarded: boolean) => unknown) => Cleanup;
  /** States what the host knows. The view decides whether it appears, hides or is dismissed. */
  readonly report: (facts: ViewFacts) => void;
  /** Short for `report({ visible: true })`. */
  readonly appear: () => void;
  /** Short for `report({ visible: false })`. */
  readonly disappear: () => void;
  /** Ends the view and its descendants, and asks no guard. */
  readonly dismiss: (reason?: DismissReason) => void;
  /** Asks the guards of the view and its descendants, then dismisses it. True if it went. */
  readonly requestDismiss: (reason?: DismissReason) => Promise<boolean>;
  /** Asks the same guards but leaves the view in place, for a host that removes it itself. */
  readonly canDismiss: () => Promise<boolean>;
  /** Adds a guard. Requests made while it is being asked share its answer. */
  readonly guard: (guard: ViewGuard) => Cleanup;
  /** Calls `handler` at each appearance from now on. */
  readonly onAppear: (handler: () => unknown) => Cleanup;
  /** Calls `handler` at each disappearance, including the one that precedes dismissal. */
  readonly onDisappear: (handler: () => unknown) => Cleanup;
  /** Calls `handler` once, on dismissal, or at once if the view has gone. */
  readonly onDismiss: (handler: (reason: DismissReason) => unknown) => Cleanup;
  /**
   * Starts `work` at each appearance, and now if the view is visible. At each disappearance its
   * signal aborts and, if it returned a function, that is called.
   */
  readonly whileVisible: (work: (signal: AbortSignal) => unknown) => Cleanup;
}
