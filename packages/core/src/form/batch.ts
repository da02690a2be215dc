import type { FormNode } from './values/node.ts';

/** The steps of a batch, which the form supplies. */
export interface BatchSteps {
  /** Before the first batch. */
  start(): void;
  settle(node: FormNode): void;
  /** All is settled, and no listener has been called yet. */
  settled(): void;
  publish(node: FormNode): void;
  published(): void;
}

/**
 * Every change to a form is a batch: the nodes that it reaches are queued, then all settled, then
 * all published, so no listener sees half of a change.
 */
export class Batch {
  /** The schema first runs when the form is first used, so that creating one calls nothing. */
  started = false;
  /** One array serves all batches. That of a listener takes its place after the one being published. */
  private readonly queue: (FormNode | undefined)[] = [];
  private queued = 0;
  private settled = 0;
  private depth = 0;
  private publishing = 0;
  private readonly waiters = new Set<() => void>();

  constructor(private readonly steps: BatchSteps) {}

  /** The nodes that wait to be settled. */
  get waiting(): readonly (FormNode | undefined)[] {
    return this.queue;
  }

  enqueue(node: FormNode): void {
    if (node.queued) return;
    node.queued = true;
    this.queue[this.queued++] = node;
  }

  run(work?: () => void): void {
    this.open();
    try {
      work?.();
    } finally {
      this.close();
    }
  }

  /** Calls `waiter` after each batch, once the listeners have made all their writes. */
  afterEach(waiter: () => void): () => void {
    this.waiters.add(waiter);
    return () => void this.waiters.delete(waiter);
  }

  open(): void {
    this.depth++;
    if (this.started) return;
    this.started = true;
    this.steps.start();
  }

  close(): void {
    if (this.depth > 1) {
      this.depth--;
      return;
    }
    const { queue, steps, settled: from } = this;
    try {
      // Settling can queue more.
      while (this.settled < this.queued) {
        const node = queue[this.settled++] as FormNode;
        node.queued = false;
        steps.settle(node);
      }
    } finally {
      this.depth = 0;
      steps.settled();
    }
    const to = this.settled;
    this.publishing++;
    for (let at = from; at < to; at++) {
      const node = queue[at];
      queue[at] = undefined;
      if (node) steps.publish(node);
    }
    if (this.queued === to) this.queued = this.settled = from;
    // What a change to the whole form has needed is not kept for the keystrokes.
    if (to > 64 && !this.queued) queue.length = 0;
    steps.published();
    if (!--this.publishing && this.waiters.size) for (const waiter of this.waiters) waiter();
  }
}
