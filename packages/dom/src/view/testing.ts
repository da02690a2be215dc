import { createView, type Cleanup, type View } from '@keelform/core';
import { onTestFinished } from 'vitest';
import { observeView } from './observe-view.ts';

interface Observed {
  readonly element: Element;
  readonly view: View;
  readonly log: string[];
  readonly stop: Cleanup;
  readonly phase: () => string;
}

/** Observes `element` with a new view until the test ends, and logs the view's changes. */
export function observed(
  element: Element,
  { parent, keepAlive }: { parent?: View; keepAlive?: boolean } = {},
): Observed {
  const log: string[] = [];
  const view = createView({ parent });
  view.onAppear(() => log.push('appear'));
  view.onDisappear(() => log.push('disappear'));
  view.onDismiss((reason) => log.push(`dismiss ${reason}`));
  const stop = observeView(element, view, { keepAlive });
  onTestFinished(stop);
  return { element, view, log, stop, phase: () => view.getSnapshot().phase };
}

/** Lets mutation records and promises through, but no frame or timer. */
export async function settled(): Promise<void> {
  for (let turn = 0; turn < 30; turn++) await Promise.resolve();
}
