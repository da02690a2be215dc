import type { StackEntry } from '@keelform/core';

/** What is needed to show a screen again. It holds no view, so a popped one can be collected. */
export type SavedScreen<T> = Omit<StackEntry<T>, 'view'>;

/** One entry of the browser's history. */
export interface TrailEntry<T> {
  /** How far up the stack its screen is. A link to a fragment makes a second entry at one depth. */
  readonly depth: number;
  /** Undefined for the page below the first modal, and for a screen from before a reload. */
  saved: SavedScreen<T> | undefined;
  /** Whether its URL is known to be that of its screen. */
  hasUrl: boolean;
  /** Its key in the Navigation API, which outlasts a `replaceState`. */
  readonly key?: string | undefined;
}

/** What is stored in `history.state`: the depths of the entries up to and including this one. */
export interface Mark {
  readonly trail: string;
  readonly depths: readonly number[];
}

export function readMark(state: unknown): Mark | undefined {
  const { trail, depths } = Object((Object(state) as { keelform?: unknown }).keelform) as {
    trail?: unknown;
    depths?: unknown;
  };
  const whole = Array.isArray(depths) && depths.length > 0 && depths.every(Number.isInteger);
  return whole && typeof trail === 'string' ? { trail, depths: depths as number[] } : undefined;
}

/** Whether `state` has no mark, and could take one. Text or an array would be spoilt by it. */
export function lacksMark(state: unknown): boolean {
  const hasRoom =
    state === null ||
    state === undefined ||
    Object.prototype.toString.call(state) === '[object Object]';
  return hasRoom && !readMark(state);
}

export function withoutView<T>(entry: StackEntry<T> | undefined): SavedScreen<T> | undefined {
  return (
    entry && { key: entry.key, screen: entry.screen, modal: entry.modal, covers: entry.covers }
  );
}
