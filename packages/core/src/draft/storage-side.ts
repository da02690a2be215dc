import type { FormAccess } from '../form/access.ts';
import { same } from '../store/same.ts';
import type { DraftStorage } from './draft.ts';
import { joinEdits } from './edit.ts';
import type { Problem } from './error.ts';
import { writeRecord, type Content, type DraftRecord } from './format.ts';
import { openText, type Opened } from './open.ts';
import type { Job } from './queue.ts';
import { Secrets } from './secrets.ts';
import type { Settings } from './settings.ts';
import { readText, KeptCopies } from './kept-copies.ts';

/** Keeps one key of a storage in step with this tab, and with whoever else writes to it. */
export class StorageSide {
  readonly secrets: Secrets;
  readonly copies: KeptCopies;
  /** What this tab last restored or saved. Anything else in the storage is another tab's. */
  known: Content = {};
  /**
   * A secret has been found in the storage, so another tab may have restored it. Even an empty
   * draft then stays, to tell that tab.
   */
  warning = false;
  private stored: Opened = { text: undefined };

  constructor(
    private readonly storage: DraftStorage,
    private readonly settings: Settings,
    private readonly access: FormAccess,
    private readonly tell: (problem: Problem) => void,
  ) {
    this.secrets = new Secrets(access);
    this.copies = new KeptCopies(storage, settings, this.secrets);
  }

  get savedAt(): number | undefined {
    return this.stored.record?.savedAt;
  }

  /** Looks at the storage. Returns what in it can be used. */
  *read(): Job<Content> {
    const text = yield* readText(this.storage, this.settings.key);
    if (text !== this.stored.text) {
      this.stored = openText(text, this.access.outline, this.settings, this.secrets);
      if (this.stored.problem) this.tell(this.stored.problem);
    }
    return this.stored.content ?? {};
  }

  /** Joins `content` with what `read` has just found. Returns whether it wrote a draft. */
  *write(content: Content): Job<boolean> {
    // Secrets go first and alone: that write only shrinks, so a full storage still takes it.
    yield* this.redact();
    yield* this.copies.tidy();
    const { text, record, problem } = this.stored;
    if (text !== undefined && problem) yield* this.copies.add(problem.reason, text);

    const { version } = this.settings;
    const [known, mine, theirs] = [
      this.clean(this.known),
      this.clean(content),
      this.clean(this.stored.content ?? {}),
    ];
    // A draft that was submitted in another tab, or cleared on signing out, must not come back.
    if (text === undefined && same(mine, known)) return false;

    const { joined: edits, lost } = joinEdits(known.edits, mine.edits, theirs.edits);
    if (lost !== undefined) {
      const savedAt = record?.savedAt ?? Date.now();
      yield* this.copies.add('conflict', writeRecord({ version, savedAt, edits: lost }));
      this.tell({ reason: 'conflict' });
    }
    const step = mine.step === known.step && record ? theirs.step : mine.step;
    const empty = edits === undefined && step === undefined;
    // The release that wrote it may be back, so it stays where it is for as long as it can.
    if (empty && problem?.reason === 'newer') return false;

    const unchanged = record && same({ edits, step }, theirs);
    const savedAt = unchanged ? record.savedAt : Date.now();
    const next = { version, savedAt, step, secrets: this.secrets.learned, edits };
    const wrote = yield* this.put(empty && !this.warning ? undefined : next);
    this.known = mine;
    return wrote && !empty;
  }

  clean({ edits, step }: Content): Content {
    return { edits: this.secrets.strip(edits), step };
  }

  private *redact(): Job {
    const { stored } = this;
    if (stored.text === undefined) return;
    const text = this.secrets.redact(stored.text, true);
    if (text === stored.text) return;
    this.warning = true;
    yield this.storage.setItem(this.settings.key, text);
    this.stored = { ...stored, text };
  }

  private *put(record: DraftRecord | undefined): Job<boolean> {
    const { storage, settings } = this;
    const text = record && writeRecord(record);
    if (text === this.stored.text) return false;
    yield text === undefined
      ? storage.removeItem(settings.key)
      : storage.setItem(settings.key, text);
    this.stored = { text, record, content: record };
    return true;
  }
}
