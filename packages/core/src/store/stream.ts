import { Observable } from 'rxjs';
import type { Store } from './store.ts';

/** A store as an RxJS stream: the current snapshot, then each change. It completes with the store. */
export function stream<T>(store: Store<T>): Observable<T> {
  return new Observable<T>((subscriber) => {
    const first = store.getSnapshot();
    subscriber.next(first);
    // The subscriber may have changed the store on seeing the first snapshot.
    for (let seen = first; !subscriber.closed && seen !== store.getSnapshot();) {
      subscriber.next((seen = store.getSnapshot()));
    }
    return store.subscribe(
      (snapshot) => subscriber.next(snapshot),
      () => subscriber.complete(),
    );
  });
}
