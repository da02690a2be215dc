import { NONE } from '../../store/same.ts';
import type { Dataset } from '../schema/valibot.ts';
import type { Source } from './issues.ts';
import type { FormNode } from './node.ts';

/**
 * Stores a validator's result: now, or when it comes unless a newer one has been asked for.
 * Until then the old issues stay, so that they do not flicker, and `waiter` counts as checking.
 */
export function awaitAnswer(
  source: Source,
  result: Dataset | Promise<Dataset>,
  waiter: FormNode,
  store: (answer: Dataset) => void,
  afterLateAnswer: () => void,
): void {
  if (!(result instanceof Promise)) {
    if (source.job) stopWaiting(source);
    store(result);
    return;
  }
  const { tree } = source.node;
  if (!source.job) tree.jobs++;
  source.job = result;
  if (!source.waiters.includes(waiter)) {
    source.waiters = [...source.waiters, waiter];
    waiter.awaiting++;
    waiter.enqueue();
  }
  void result.then((answer) => {
    if (source.job !== result || tree.ended) return;
    tree.batch(() => {
      stopWaiting(source);
      store(answer);
      afterLateAnswer();
    });
  });
}

/** Drops a source's issues and its pending answer. Returns whether it had issues. */
export function abandon(source: Source): boolean {
  if (source.job) stopWaiting(source);
  source.current = false;
  return source.raise();
}

function stopWaiting(source: Source): void {
  source.node.tree.jobs--;
  source.job = undefined;
  for (const waiter of source.waiters) {
    waiter.awaiting--;
    waiter.enqueue();
  }
  source.waiters = NONE;
}
