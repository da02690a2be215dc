/** Work that yields each result of a storage, and so stays synchronous if the storage is. */
export type Job<T = void> = Generator<unknown, T, unknown>;

// On the storage, so that a screen that comes straight back reads what its last draft is writing.
const QUEUES = /* @__PURE__ */ Symbol.for('keelform.draft-queues');

interface Shared {
  [QUEUES]?: Map<string, Job[]>;
}

/** Runs the jobs for one key of one storage, one at a time and in order. A job must not throw. */
export class Queue {
  /** Whether the storage has ever answered with a promise. */
  slow = false;
  private readonly jobs: Job[] = [];

  constructor(
    private readonly storage: object & Shared,
    private readonly key: string,
  ) {}

  add(job: Job): void {
    const jobs = this.storage[QUEUES]?.get(this.key) ?? this.jobs;
    if (jobs.push(job) === 1) this.drain(job.next());
  }

  private drain(first: IteratorResult<unknown>): void {
    const { jobs, storage, key } = this;
    let step = first;
    for (let job = jobs[0]; job; job = jobs[0]) {
      const running = job;
      if (step.done) {
        jobs.shift();
        step = jobs[0]?.next() ?? step;
      } else if (typeof (step.value as Partial<PromiseLike<unknown>> | null)?.then === 'function') {
        this.slow = true;
        // A frozen storage refuses, and then only this draft's own jobs are in order.
        if (!storage[QUEUES]) Reflect.defineProperty(storage, QUEUES, { value: new Map() });
        storage[QUEUES]?.set(key, jobs);
        Promise.resolve(step.value).then(
          (value) => this.drain(running.next(value)),
          (error: unknown) => this.drain(running.throw(error)),
        );
        return;
      } else step = running.next(step.value);
    }
    storage[QUEUES]?.delete(key);
  }
}
