import { createActor } from 'xstate';
import { accessForm } from '../form/access.ts';
import type { FormEvent } from '../form/changes.ts';
import type { AnyForm } from '../form/form.ts';
import { Emitter } from '../store/emitter.ts';
import { safeInspect } from '../store/inspect.ts';
import { tieToOwners } from '../store/lifetime.ts';
import { observable } from '../store/observable.ts';
import { report } from '../store/report.ts';
import { NONE, same } from '../store/same.ts';
import type { Cleanup } from '../store/store.ts';
import { bookmarkOf } from './bookmark.ts';
import { draftMachine, type DraftMachineEvent } from './draft.machine.ts';
import type { Draft, DraftError, DraftOptions, DraftSnapshot, DraftStatus } from './draft.ts';
import { draftError } from './error.ts';
import { onBeforeUnload, onPageHide } from './page.ts';
import type { Job } from './queue.ts';
import { Saver } from './saver.ts';
import { resolveSettings } from './settings.ts';

/**
 * Keeps what the user enters in `form` in a storage, and restores what is there. With a synchronous
 * storage the form has its draft when this returns. Secrets and files are never stored.
 *
 * @example
 * ```ts
 * const draft = persistDraft(form, { key: 'checkout', view });
 * await draft.ready;
 * ```
 */
export function persistDraft(form: AnyForm, options: DraftOptions): Draft {
  const access = accessForm(form);
  const settings = resolveSettings(options);
  const { key, storage, delay } = settings;
  const { signal, inspect, onError = access.options.onError } = options;
  const view = options.view ?? (access.options.view as Partial<DraftOptions['view']>);
  if (access.isDisposed() || signal?.aborted) return inert('disposed');
  if (!storage) return inert('idle');

  const emitter = new Emitter<DraftSnapshot>(onError);
  const saver = new Saver(storage, settings, access, (problem) => {
    report(draftError(key, problem), onError);
  });
  const actor = createActor(draftMachine, {
    inspect: safeInspect(inspect, onError),
    input: {
      delay,
      hasChanges: () => saver.changes > 0,
      hasWork: () => jobs > 0,
      hasFailed: () => !!error,
      watchUnload() {
        if (!saver.queue.slow) return undefined;
        saver.queue.add(saver.readAhead());
        // By `pagehide` there is no time left to wait for a storage.
        return onBeforeUnload(() => void flush(true));
      },
    },
  });
  const releases: (Cleanup | undefined)[] = [];
  let snapshot = blank('restoring');
  let error: DraftError | undefined;
  /** How many jobs have yet to end. */
  let jobs = 0;
  let last = Promise.resolve(true);

  const status = (): DraftStatus => actor.getSnapshot().value as DraftStatus;

  function send(type: DraftMachineEvent['type']): void {
    if (status() !== 'disposed') actor.send({ type });
  }

  function publish(): void {
    if (emitter.ended) return;
    const next = {
      status: status(),
      restored: saver.restored,
      savedAt: saver.stored.savedAt,
      error: status() === 'failed' ? error : undefined,
      kept: saver.stored.copies.kept,
    };
    if (!same(next, snapshot)) emitter.emit((snapshot = next));
  }

  function* run(job: Job, resolve: (saved: boolean) => void): Job {
    try {
      yield* job;
      error = undefined;
    } catch (cause) {
      const first = !error;
      error = draftError(key, { reason: 'storage', cause });
      // A storage that stays full would otherwise be reported at every word.
      if (first) report(error, onError);
    }
    resolve(!error);
    jobs--;
    send('answer');
    publish();
  }

  function start(job: Job): Promise<boolean> {
    let resolve!: (saved: boolean) => void;
    const promise = (last = new Promise<boolean>((settle) => (resolve = settle)));
    jobs++;
    send('request');
    saver.queue.add(run(job, resolve));
    return promise;
  }

  function flush(leaving?: boolean): Promise<boolean> {
    if (status() === 'disposed') return last;
    saver.capture();
    return start(saver.save(leaving));
  }

  function changed(): void {
    saver.changes++;
    if (status() !== 'waiting' && status() !== 'restoring') send('change');
  }

  function dispose(): void {
    for (const release of releases.splice(0)) release?.();
    saver.detach();
    void flush();
    send('dispose');
  }

  function follow(event: FormEvent): void {
    if (event === 'loading') saver.form.releaseTouched();
    else if (event === 'loaded') saver.form.loaded();
    else {
      if (event === 'submitted') saver.submitted();
      if (event === 'saved') saver.form.release();
      if (event === 'reset') saver.form.reset();
      void flush();
    }
  }

  actor.on('due', () => void flush());
  actor.subscribe(() => {
    publish();
    if (status() === 'disposed') emitter.end();
  });
  actor.start();

  const save = (): void => void flush();
  releases.push(
    form.onChange(changed),
    access.onEvent(follow, dispose),
    bookmarkOf(access).events.subscribe((event) => event === 'moved' && changed()).unsubscribe,
    view?.onDisappear?.(save),
    ...onPageHide(save),
  );
  const ready = flush().then(() => undefined);
  tieToOwners(emitter, options, dispose);

  return observable<Draft>({
    getSnapshot: () => snapshot,
    subscribe: (listener, onEnd) => emitter.subscribe(listener, onEnd),
    ready,
    flush: () => flush(),
    discard() {
      if (status() !== 'disposed') saver.capture();
      saver.discard();
      return start(saver.save());
    },
    discardKept: () => start(saver.stored.copies.clear()),
    dispose,
  });
}

function blank(status: DraftStatus): DraftSnapshot {
  return { status, restored: false, savedAt: undefined, error: undefined, kept: NONE };
}

/** A draft with nothing to do: it has no storage, or its form has gone. */
function inert(status: DraftStatus): Draft {
  const emitter = new Emitter<DraftSnapshot>();
  let snapshot = blank(status);
  const nothing = (): Promise<boolean> => Promise.resolve(false);
  if (status === 'disposed') emitter.end();
  return observable<Draft>({
    getSnapshot: () => snapshot,
    subscribe: (listener, onEnd) => emitter.subscribe(listener, onEnd),
    ready: Promise.resolve(),
    flush: nothing,
    discard: nothing,
    discardKept: nothing,
    dispose() {
      if (!emitter.ended) emitter.emit((snapshot = blank('disposed')));
      emitter.end();
    },
  });
}
