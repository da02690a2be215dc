import { expectCallback, expectThat } from '../store/options.ts';
import { createHandle, nodeOf } from './handle.ts';
import { ViewNode } from './node.ts';
import type { View, ViewOptions } from './types.ts';

export type { View } from './types.ts';

/**
 * Creates the lifecycle of a screen, which tells being covered from being gone for good.
 *
 * Creating and reading a view has no side effects. It joins its parent when it is first told
 * something or listened to, and reads as dismissed if the parent went before that.
 *
 * @example
 * const view = createView();
 * void fetch('/orders', { signal: view.signal });
 * view.appear();
 * view.disappear(); // The request goes on.
 * view.dismiss(); // The request is aborted.
 */
export function createView(options: ViewOptions = {}): View {
  const { parent, signal, inspect, onError } = options;
  const parentNode = nodeOf(parent);
  expectThat(parent === undefined || !!parentNode, 'parent', 'a view from createView', parent);
  expectThat(!signal || 'aborted' in Object(signal), 'signal', 'an AbortSignal', signal);
  expectCallback(onError, 'onError');
  return createHandle(new ViewNode({ signal, inspect, onError }, parentNode), parent);
}
