import { accessForm } from '../form/access.ts';
import type { AnyForm } from '../form/form.ts';
import { onAbort } from '../store/abort.ts';
import { overlay } from '../store/copy.ts';
import { isRecord, own } from '../store/same.ts';
import type { AutosaveOptions } from './types.ts';

/** Sends a form's changes, and keeps track of what the server is known to have. */
export class Sender {
  /** The values have changed since the last request began. */
  edited = false;
  /** What failed requests have carried. The server may have stored it before its answer was lost. */
  private unconfirmed: unknown;
  private last: Promise<unknown> = Promise.resolve();
  private underWay = 0;

  constructor(
    private readonly form: AnyForm,
    private readonly save: AutosaveOptions<never>['save'],
  ) {}

  /** Whether the server has all the values, or is being sent them. */
  get isUpToDate(): boolean {
    if (this.underWay) return !this.edited;
    return !this.form.getSnapshot().dirty && this.unconfirmed === undefined;
  }

  /** The server has taken the values in another way. */
  forget(): void {
    this.unconfirmed = undefined;
  }

  /** Resolves to whether the server accepted. It waits for the request under way, if there is one. */
  send(signal: AbortSignal): Promise<boolean> {
    const request = (): Promise<boolean> => this.request(signal).finally(() => this.underWay--);
    const sending = this.underWay++ ? this.last.then(request, request) : request();
    this.last = sending;
    return sending;
  }

  private async request(signal: AbortSignal): Promise<boolean> {
    const { form, unconfirmed } = this;
    const values: unknown = form.getValues();
    const fresh: unknown = form.getChanges();
    const changes = unconfirmed === undefined ? fresh : overlay(pick(unconfirmed, values), fresh);
    const answered = accessForm(form).beginSending();
    this.edited = false;
    this.unconfirmed = changes;
    const accepted = await answered(
      unlessAborted(signal, () =>
        this.save(asMergePatch(changes) as never, { signal, values: values as never }),
      ),
    );
    this.unconfirmed = accepted ? undefined : unconfirmed;
    return accepted;
  }
}

/** Rejects as soon as `signal` aborts, whether or not `work` heeds it. */
function unlessAborted(signal: AbortSignal, work: () => unknown): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const release = onAbort(signal, () => reject(signal.reason as Error));
    void new Promise((start) => start(work())).then(resolve, reject).finally(release);
  });
}

/** JSON leaves `undefined` out, and the server would never learn that a field was emptied. */
function asMergePatch(changes: unknown): unknown {
  const withNulls = (value: unknown): unknown =>
    isRecord(value)
      ? Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, withNulls(inner)]))
      : (value ?? null);
  if (!isRecord(changes) || 'toJSON' in changes) return changes;
  return Object.defineProperty({ ...changes }, 'toJSON', { value: () => withNulls(changes) });
}

/** The part of `values` that `partial` speaks of. */
function pick(partial: unknown, values: unknown): unknown {
  if (!isRecord(partial) || !isRecord(values)) return values;
  return Object.fromEntries(
    Object.entries(partial).map(([key, inner]) => [key, pick(inner, own(values, key))]),
  );
}
