import { of, type Observable } from 'rxjs';
import { expectTypeOf, test } from 'vitest';
import { createStack, createView, untilDismissed, type View } from './index.ts';

test('untilDismissed keeps the type of the stream', () => {
  expectTypeOf(of(1).pipe(untilDismissed(createView()))).toEqualTypeOf<Observable<number>>();
});

test('a stack takes and gives back its type of screen', () => {
  const stack = createStack<'list' | 'detail'>();
  expectTypeOf(stack.push).parameter(0).toEqualTypeOf<'list' | 'detail'>();
  expectTypeOf(stack.replace).returns.resolves.toEqualTypeOf<View | undefined>();
  expectTypeOf(stack.getSnapshot().entries[0]?.screen).toEqualTypeOf<
    'list' | 'detail' | undefined
  >();
});

test('a guard has to answer', () => {
  // @ts-expect-error -- nothing is returned
  createView().guard(() => {});
});
