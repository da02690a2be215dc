import { attempt, report, type ErrorHandler } from './report.ts';
import type { Subscription } from './store.ts';

interface Entry<T> {
  readonly listener: (snapshot: T) => void;
  readonly onEnd: (() => void) | undefined;
  /** How many snapshots had been emitted when this listener came. */
  readonly since: number;
}

/**
 * The listeners of one store. A change made inside a listener is delivered after the current one,
 * so every listener sees every snapshot, in order.
 */
export class Emitter<T> {
  ended = false;
  private entries: Set<Entry<T>> | undefined;
  private waiting: T[] | undefined;
  private emitted = 0;
  private delivered = 0;

  constructor(private readonly onError?: ErrorHandler) {}

  get observed(): boolean {
    return !!this.entries?.size;
  }

  subscribe(listener: (snapshot: T) => void, onEnd?: () => void): Subscription {
    if (typeof listener !== 'function') throw new TypeError('The listener must be a function.');
    const entry = { listener, onEnd, since: this.emitted };
    if (!this.ended) (this.entries ??= new Set()).add(entry);
    else if (onEnd) attempt(onEnd, this.onError);
    return { unsubscribe: () => void this.entries?.delete(entry) };
  }

  emit(snapshot: T): void {
    if (this.ended || !this.entries) return;
    if (this.emitted++ > this.delivered) {
      (this.waiting ??= []).push(snapshot);
      return;
    }
    this.deliver(this.entries, snapshot);
    while (this.waiting?.length) this.deliver(this.entries, this.waiting.shift() as T);
    // A listener may have ended the store.
    if (this.ended as boolean) this.finish();
  }

  end(): void {
    this.ended = true;
    if (this.emitted === this.delivered) this.finish();
  }

  private deliver(entries: Set<Entry<T>>, snapshot: T): void {
    for (const { listener, since } of entries) {
      try {
        if (since <= this.delivered) listener(snapshot);
      } catch (error) {
        report(error, this.onError);
      }
    }
    this.delivered++;
  }

  private finish(): void {
    const { entries = [] } = this;
    this.entries = undefined;
    for (const { onEnd } of entries) if (onEnd) attempt(onEnd, this.onError);
  }
}
