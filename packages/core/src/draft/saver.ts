import type { FormAccess } from '../form/access.ts';
import { same } from '../store/same.ts';
import type { DraftStorage } from './draft.ts';
import type { Problem } from './error.ts';
import { FormSide } from './form-side.ts';
import type { Content } from './format.ts';
import { Queue, type Job } from './queue.ts';
import type { Settings } from './settings.ts';
import { StorageSide } from './storage-side.ts';

/** How often a write is repeated when another tab's has landed on top of it. */
const ATTEMPTS = 3;

/** Within this many milliseconds, nobody has gone to another tab, typed there and come back. */
const TRUSTED_FOR = 1000;

/** Carries content between a form and a storage. */
export class Saver {
  readonly form: FormSide;
  readonly stored: StorageSide;
  readonly queue: Queue;
  restored = false;
  /** How many changes have come since the last capture. */
  changes = 0;
  /** What the form held when a save was last asked for. It may have moved on, or gone, since. */
  private content: Content = {};
  /** The content that the user has done with. It is not saved again unless it changes. */
  private discarded: Content | undefined;
  /** What `readAhead` found since the last save. */
  private ahead: { readonly content: Content; readonly at: number } | undefined;
  /** What to do with the draft that the first successful read finds. */
  private found: 'restore' | 'leave' | 'discard' | undefined = 'restore';

  constructor(
    storage: DraftStorage,
    settings: Settings,
    access: FormAccess,
    tell: (problem: Problem) => void,
  ) {
    const skipped = new Set<string>();
    this.form = new FormSide(access, (detail) => {
      if (skipped.size < skipped.add(detail).size) tell({ reason: 'unsupported', detail });
    });
    this.stored = new StorageSide(storage, settings, access, tell);
    this.queue = new Queue(storage, settings.key);
  }

  capture(): void {
    this.changes = 0;
    this.content = this.form.capture();
  }

  /** Gives up what was last captured, and what is yet to be restored. */
  discard(): void {
    this.discarded = this.content;
    this.stored.warning = false;
    if (this.found) this.found = 'discard';
  }

  submitted(): void {
    this.form.release();
    this.capture();
    // Edits made during the submission are a new draft.
    const newer = this.content.edits !== undefined;
    this.discard();
    if (newer) this.discarded = undefined;
  }

  /** The form is no longer ours to write to. */
  detach(): void {
    if (this.found === 'restore') this.found = 'leave';
  }

  /** Reads the storage while an edit waits, so that a page being left need only write. */
  *readAhead(): Job {
    try {
      this.ahead = { content: yield* this.stored.read(), at: Date.now() };
    } catch {
      // The save that follows reads again, and reports it.
    }
  }

  /** @param leaving - There may be time for only one call to the storage. */
  *save(leaving = false): Job {
    const { stored, ahead } = this;
    this.ahead = undefined;
    const recent = leaving && ahead && Date.now() - ahead.at < TRUSTED_FOR;
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      this.receive(recent && !attempt ? ahead.content : yield* stored.read());
      const { content, discarded } = this;
      if (discarded && !same(stored.clean(content), stored.clean(discarded))) {
        this.discarded = undefined;
      }
      const wrote = yield* stored.write(this.discarded ? {} : content);
      // Between an asynchronous read and its write, another tab may have done both.
      if (!wrote || !this.queue.slow) return;
    }
  }

  private receive(content: Content): void {
    const { found } = this;
    this.found = undefined;
    if (found === 'restore') {
      this.restored = this.form.restore(content);
      this.capture();
    }
    if (found && found !== 'leave') this.stored.known = content;
  }
}
