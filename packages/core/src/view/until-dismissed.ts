import { Observable, takeUntil, type MonoTypeOperatorFunction } from 'rxjs';
import { expectThat } from '../store/options.ts';
import { nodeOf } from './handle.ts';
import type { View } from './types.ts';

/** An RxJS operator that completes a stream when `view` is dismissed. Hiding leaves it running. */
export function untilDismissed<T>(view: View): MonoTypeOperatorFunction<T> {
  expectThat(!!nodeOf(view), 'view', 'a view from createView', view);
  return takeUntil(new Observable((subscriber) => view.onDismiss(() => subscriber.next(true))));
}
