import { expectCount, expectThat } from '../store/options.ts';
import { report, type ErrorHandler } from '../store/report.ts';
import { NONE } from '../store/same.ts';
import type { FieldMachineInput } from './field.machine.ts';

/** The error or errors that a check found, or nothing if the value passes. */
export type CheckResult = string | readonly string[] | null | undefined;

/** A slow test of a value, such as a request. It runs only once the value has no other error. */
export interface Check<T> {
  /** Tests the value. `signal` aborts when the value changes or the field ends. */
  readonly run: (
    value: T,
    context: { readonly signal: AbortSignal },
    // eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- a check may just end
  ) => CheckResult | Promise<CheckResult | void>;
  /**
   * The milliseconds without an edit to wait for.
   * @default 0
   */
  readonly debounce?: number | undefined;
  /**
   * The error shown when `run` throws. Submitting tries a failed check again.
   * @default 'This could not be checked. Try again.'
   */
  readonly failureMessage?: string | undefined;
}

export const UNCHECKED = 'This could not be checked. Try again.';

export function expectCheck(check: Partial<Check<never>> | null | undefined): void {
  if (check === undefined) return;
  expectThat(typeof check?.run === 'function', 'check.run', 'a function', check?.run);
  expectCount(check.debounce ?? 0, 'check.debounce');
}

/** The messages in what a check returned. */
export function checkMessages(result: unknown): readonly string[] {
  const messages: unknown[] = [result ?? []].flat();
  const readable = messages.every((message) => typeof message === 'string');
  expectThat(readable, 'The result of check.run', 'a message or undefined', result);
  return messages.filter(Boolean);
}

/** What is known of one field's check. When it runs is up to the field's machine. */
export class CheckRecord<T> {
  /** The answer for the current value, once there is one. */
  errors: readonly string[] | undefined;
  /** The state that the answer is wanted from. A value that nobody has touched needs none yet. */
  wanted: 'idle' | 'debouncing' | 'running' = 'idle';
  /** Whether the value has changed since the check last began. */
  outdated = false;
  private editedAt: number | undefined;
  private failure: readonly string[] | undefined;

  constructor(private readonly check: Check<T>) {}

  edited(): void {
    this.forget();
    this.editedAt = Date.now();
    this.wanted = this.check.debounce ? 'debouncing' : 'running';
  }

  forget(): void {
    this.errors = undefined;
    this.outdated = true;
    this.wanted = 'idle';
  }

  hurry(): void {
    if (this.errors === this.failure) this.errors = undefined;
    if (!this.errors) this.wanted = 'running';
  }

  machineInput(read: () => T, answered: () => void, onError: ErrorHandler): FieldMachineInput {
    const { debounce = 0, failureMessage = UNCHECKED } = this.check;
    const quietLeft = (): number =>
      Math.max(0, Math.min(debounce, debounce - Date.now() + (this.editedAt ?? 0)));
    return {
      typedMeanwhile: () => quietLeft() > 0,
      beginQuiet: () => {
        const left = quietLeft();
        this.editedAt = undefined;
        return left;
      },
      startCheck: () => {
        let running: AbortController | undefined = new AbortController();
        const { signal } = running;
        const answer = (errors: readonly string[]): void => {
          if (signal.aborted) return;
          running = undefined;
          this.errors = errors.length ? errors : NONE;
          this.wanted = 'idle';
          answered();
        };
        this.outdated = false;
        new Promise((resolve) => resolve(this.check.run(read(), { signal })))
          .then(checkMessages)
          .then(answer, (error: unknown) => {
            if (signal.aborted) return;
            report(error, onError);
            answer((this.failure = [failureMessage]));
          });
        // What `run` did to its own field may still be in the machine's mailbox.
        void Promise.resolve().then(answered);
        return () => running?.abort();
      },
    };
  }
}
