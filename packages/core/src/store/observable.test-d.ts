import { from, type Observable } from 'rxjs';
import { expectTypeOf, test } from 'vitest';
import { createActor, waitFor } from 'xstate';
import { createView, stackMachine, stream, type Store, type ViewSnapshot } from '../index.ts';

const view = createView();

test('RxJS, XState and an observer all know the type of the snapshot', () => {
  expectTypeOf(from(view)).toEqualTypeOf<Observable<ViewSnapshot>>();
  expectTypeOf(stream(view)).toEqualTypeOf<Observable<ViewSnapshot>>();
  expectTypeOf(waitFor(view, ({ phase }) => phase === 'visible')).toEqualTypeOf<
    Promise<ViewSnapshot>
  >();
  view.subscribe({ next: (snapshot) => expectTypeOf(snapshot).toEqualTypeOf<ViewSnapshot>() });
});

test('waitFor still takes an actor', () => {
  const actor = createActor(stackMachine);
  expectTypeOf(waitFor(actor, (snapshot) => snapshot.matches('open'))).toEqualTypeOf<
    Promise<ReturnType<typeof actor.getSnapshot>>
  >();
});

test('a store of your own needs only getSnapshot and subscribe', () => {
  const own: Store<number> = {
    getSnapshot: () => 1,
    subscribe: (listener: (count: number) => void) => ({ unsubscribe: () => listener(1) }),
  };
  expectTypeOf(stream(own)).toEqualTypeOf<Observable<number>>();
});
