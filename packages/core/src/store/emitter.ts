import { subscribeObserver } from './observable.ts';
import { attempt, report, type ErrorHandler } from './report.ts';
import type { Listener, Subscription } from './store.ts';

const GONE = -1;

/** A link in a chain of listeners, which is quicker to walk than a Set, and smaller. */
interface Entry<T> {
  readonly listener: (snapshot: T) => void;
  readonly onEnd: (() => void) | undefined;
  /** How many snapshots had been emitted when this listener came, or `GONE` once it has gone. */
  since: number;
  previous: Entry<T> | undefined;
  next: Entry<T> | undefined;
}

/**
 * The listeners of one store. A change made inside a listener is delivered after the current one,
 * so every listener sees every snapshot, in order.
 */
export class Emitter<T> {
  ended = false;
  private first: Entry<T> | undefined;
  private last: Entry<T> | undefined;
  /** Few stores ever have these, and the others are spared the memory. */
  declare private waiting: T[] | undefined;
  private emitted = 0;
  private delivered = 0;

  constructor(private readonly onError?: ErrorHandler) {}

  get observed(): boolean {
    return this.first !== undefined;
  }

  subscribe(listener: Listener<T>, onEnd?: () => void): Subscription {
    if (typeof listener !== 'function') return subscribeObserver(this, listener, onEnd);
    const previous = this.last;
    const entry: Entry<T> = { listener, onEnd, since: this.emitted, previous, next: undefined };
    if (this.ended) {
      entry.since = GONE;
      if (onEnd) attempt(onEnd, this.onError);
    } else if (previous) this.last = previous.next = entry;
    else this.last = this.first = entry;
    return { unsubscribe: () => this.unlink(entry) };
  }

  emit(snapshot: T): void {
    if (this.ended || !this.first) return;
    const isDelivering = this.emitted > this.delivered;
    this.emitted++;
    if (isDelivering) {
      (this.waiting ??= []).push(snapshot);
      return;
    }
    this.deliver(snapshot);
    while (this.waiting?.length) this.deliver(this.waiting.shift() as T);
    // A listener may have ended the store.
    if (this.ended as boolean) this.finish();
  }

  end(): void {
    this.ended = true;
    if (this.emitted === this.delivered) this.finish();
  }

  private deliver(snapshot: T): void {
    for (let entry = this.first; entry; entry = entry.next) {
      const { listener, since } = entry;
      try {
        if (since !== GONE && since <= this.delivered) listener(snapshot);
      } catch (error) {
        report(error, this.onError);
      }
    }
    this.delivered++;
  }

  /** The entry keeps its `next`, so that a delivery that is at it can go on. */
  private unlink(entry: Entry<T>): void {
    const { previous, next, since } = entry;
    if (since === GONE) return;
    entry.since = GONE;
    entry.previous = undefined;
    if (previous) previous.next = next;
    else this.first = next;
    if (next) next.previous = previous;
    else this.last = previous;
  }

  private finish(): void {
    for (let entry = this.first; entry; entry = this.first) {
      this.unlink(entry);
      if (entry.onEnd) attempt(entry.onEnd, this.onError);
    }
  }
}
