import type { ObservableStore, StoreOptions } from '../store/store.ts';
import type { View } from '../view/view.ts';

/** Where drafts are kept: Web Storage, or anything like it. Each method may return a promise. */
export interface DraftStorage {
  getItem(key: string): string | null | undefined | PromiseLike<string | null | undefined>;
  setItem(key: string, text: string): unknown;
  removeItem(key: string): unknown;
}

/** The options of {@link persistDraft}. */
export interface DraftOptions extends StoreOptions {
  /** The key in the storage. Copies that are kept aside go under the same key plus `:kept`. */
  readonly key: string;
  /**
   * `session` and `local` name the browser's own, and store nothing on a server.
   * @default 'session'
   */
  readonly storage?: DraftStorage | 'session' | 'local' | undefined;
  /**
   * Saves when this view is hidden, and saves and disposes the draft when it is dismissed.
   * @default the form's view
   */
  readonly view?: Pick<View, 'onDisappear' | 'onDismiss'> | undefined;
  /**
   * The version of your form. Raise it when a field changes its name or its meaning.
   * @default 0
   */
  readonly version?: number | undefined;
  /**
   * Brings the edited values of an older `version` up to date.
   * @default an older draft is kept aside
   */
  readonly migrate?: ((values: Record<string, unknown>, version: number) => object) | undefined;
  /**
   * How long a draft and its copies last after they were saved, in milliseconds.
   * @default Infinity
   */
  readonly maxAge?: number | undefined;
  /**
   * How long an edit waits to be saved, in milliseconds. Further edits do not put it off.
   * @default 300
   */
  readonly delay?: number | undefined;
  /**
   * How many copies are kept aside for each reason. The oldest goes first.
   * @default 10
   */
  readonly maxKept?: number | undefined;
}

/** The state of the draft's machine. */
export type DraftStatus = 'restoring' | 'idle' | 'waiting' | 'saving' | 'failed' | 'disposed';

/** Why a stored draft was kept aside. */
export type KeptReason = 'corrupt' | 'newer' | 'outdated' | 'misfit' | 'conflict';

/** What a draft reports. Its message never quotes a value. */
export interface DraftError extends Error {
  readonly name: 'DraftError';
  /** `storage` is a storage that threw, and `unsupported` a value that cannot be stored. */
  readonly reason: KeptReason | 'storage' | 'unsupported';
}

/** A stored draft that could not be restored in full, or the text that another tab lost. */
export interface KeptDraft {
  readonly reason: KeptReason;
  /** In milliseconds since 1970. */
  readonly keptAt: number;
  /** What was stored, less any secrets. */
  readonly text: string;
  /** The edited values in it, if it can be read. */
  readonly values: unknown;
}

/** The state of a {@link Draft}. */
export interface DraftSnapshot {
  readonly status: DraftStatus;
  /** Stored values or a stored step were put into the form. */
  readonly restored: boolean;
  /** When the stored draft last changed, in milliseconds since 1970. Undefined if there is none. */
  readonly savedAt: number | undefined;
  /** Why the status is `failed`. */
  readonly error: DraftError | undefined;
  /** The copies that are kept aside, oldest first. */
  readonly kept: readonly KeptDraft[];
}

/** A form's link to storage. Its methods are bound, and its promises never reject. */
export interface Draft extends ObservableStore<DraftSnapshot> {
  /** Resolves once the stored draft is in the form, or could not be read. */
  readonly ready: Promise<void>;
  /** Saves now. Resolves to whether the storage took it. */
  readonly flush: () => Promise<boolean>;
  /** Removes the stored draft until the next edit, and leaves the form as it is. */
  readonly discard: () => Promise<boolean>;
  /** Removes the copies that are kept aside. */
  readonly discardKept: () => Promise<boolean>;
  /** Saves, and stops following the form. */
  readonly dispose: () => void;
}
