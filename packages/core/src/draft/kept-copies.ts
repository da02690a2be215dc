import { NONE, same } from '../store/same.ts';
import type { DraftStorage, KeptDraft, KeptReason } from './draft.ts';
import { readCopies, readRecord, writeCopies, type Copy } from './format.ts';
import { toValues } from './migrate.ts';
import type { Job } from './queue.ts';
import type { Secrets } from './secrets.ts';
import type { Settings } from './settings.ts';

/** The text under `key`. Anything else that a storage holds there is taken as its JSON. */
export function* readText(storage: DraftStorage, key: string): Job<string | undefined> {
  const stored = (yield storage.getItem(key)) ?? undefined;
  return stored === undefined || typeof stored === 'string' ? stored : JSON.stringify(stored);
}

/** The copies that a draft keeps aside. */
export class KeptCopies {
  kept: readonly KeptDraft[] = NONE;
  private readonly key: string;
  /** How many secrets were known when the copies were last gone through. */
  private secretCount: number | undefined;

  constructor(
    private readonly storage: DraftStorage,
    private readonly settings: Settings,
    private readonly secrets: Secrets,
  ) {
    this.key = `${settings.key}:kept`;
  }

  /** Takes secrets and expired copies out, if there can be any. */
  *tidy(): Job {
    if (this.secretCount !== this.secrets.learned.length) yield* this.update((copies) => copies);
  }

  *add(reason: KeptReason, text: string): Job {
    yield* this.update((copies) => [...copies, { reason, keptAt: Date.now(), text }]);
  }

  *clear(): Job {
    yield* this.update(() => []);
  }

  private *update(change: (copies: Copy[]) => Copy[]): Job {
    const { storage, key, secrets } = this;
    const { maxAge, maxKept } = this.settings;
    const text = yield* readText(storage, key);
    const stored = text === undefined ? [] : readCopies(text);
    const { length } = secrets.learned;
    const copies = change(stored)
      .filter(({ keptAt }) => Date.now() - keptAt <= maxAge)
      .map((copy) => ({ ...copy, text: secrets.redact(copy.text, copy.reason === 'conflict') }))
      .filter((copy, index, all) => all.findIndex(({ text }) => text === copy.text) === index)
      .filter(
        (copy, index, all) =>
          all.slice(index).filter(({ reason }) => reason === copy.reason).length <= maxKept,
      );
    if (!same(copies, stored)) {
      yield copies.length ? storage.setItem(key, writeCopies(copies)) : storage.removeItem(key);
    }
    this.secretCount = length;
    const kept = copies.map(describe);
    if (!same(kept, this.kept)) this.kept = kept;
  }
}

function describe(copy: Copy): KeptDraft {
  const { record } = readRecord(copy.text);
  return { ...copy, reason: copy.reason as KeptReason, values: record && toValues(record.edits) };
}
