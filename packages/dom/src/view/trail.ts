import type { StackEntry } from '@keelform/core';

/** What is needed to show a screen again. It holds no view, so a popped one can be collected. */
export type Shown<T> = Omit<StackEntry<T>, 'view'>;

/** One entry of the browser's history. */
export interface Slot<T> {
  /** How far up the stack its screen is. A link to a fragment makes a second slot at one depth. */
  readonly depth: number;
  /** Undefined for the page below the first modal, and for a screen from before a reload. */
  shown: Shown<T> | undefined;
  /** Whether its URL is known to be that of its screen. */
  written: boolean;
}

/** What is stored in `history.state`: the depths of the slots up to and including this one. */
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

export function withoutView<T>(entry: StackEntry<T> | undefined): Shown<T> | undefined {
  return (
    entry && { key: entry.key, screen: entry.screen, modal: entry.modal, covers: entry.covers }
  );
}
