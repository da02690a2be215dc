import { UNCHECKED } from '../schema/standard.ts';
import { expectCount, expectThat } from '../store/options.ts';
import { report } from '../store/report.ts';
import { NONE } from '../store/same.ts';
import type { StoreOptions } from '../store/store.ts';
import { translateMessage, type TranslateOptions } from '../text/message.ts';
import type { FieldMachineInput } from './field.machine.ts';

/** The error or errors that a check found, or nothing if the value passes. */
export type CheckResult = string | readonly string[] | null | undefined;

/** What a check is given beside the value. In a form it has `get` too. */
export interface CheckContext {
  /** Aborts when the value changes or the field ends. */
  readonly signal: AbortSignal;
}

/** A slow test of a value, such as a request. It runs only once the value has no other error. */
export interface Check<T, Context = CheckContext> {
  /** Tests the value. */
  readonly run: (
    value: T,
    context: Context,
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

export function expectCheck(check: Partial<Check<never>> | null | undefined): void {
  if (check === undefined) return;
  expectThat(typeof check?.run === 'function', 'check.run', 'a function', check?.run);
  expectCount(check.debounce ?? 0, 'check.debounce');
}

/** The messages in what a check or a warning returned. */
export function messagesIn(result: unknown, name = 'check.run'): readonly string[] {
  const messages: unknown[] = [result ?? []].flat();
  const readable = messages.every((message) => typeof message === 'string');
  expectThat(readable, `The result of ${name}`, 'a message or undefined', result);
  const found = messages.filter(Boolean);
  return found.length ? found : NONE;
}

/** What can happen to a check. */
export type CheckEvent = 'edit' | 'reset' | 'request' | 'answer' | 'verdict';

const LONG_AGO = -Infinity;

/** The facts about one field's check. When it runs is up to the field's machine. */
export class CheckRecord<T> {
  /** The answer for the current value, once there is one. */
  errors: readonly string[] | undefined;
  /** The value has been edited or asked about. One that nobody has touched needs no answer yet. */
  private asked = false;
  /** The value has changed since the check last began. */
  outdated = false;
  private editedAt = LONG_AGO;
  private failure: readonly string[] | undefined;
  private lastEvent: CheckEvent = 'verdict';

  constructor(private readonly check: Check<T>) {}

  get owesAnswer(): boolean {
    return this.asked && !this.errors;
  }

  /** The value is new, or something else that the check has read is. */
  edited(): void {
    this.errors = undefined;
    this.asked = this.outdated = true;
    this.editedAt = Date.now();
    this.lastEvent = 'edit';
  }

  reset(): void {
    this.errors = undefined;
    this.editedAt = LONG_AGO;
    this.asked = false;
    this.outdated = true;
    this.lastEvent = 'reset';
  }

  /**
   * Asks for the answer now. A pass is remembered, and a check that threw is tried again.
   *
   * @param retryRefusal - So is one that refused the value, since the cause may have gone.
   */
  request(retryRefusal: boolean): void {
    if (this.errors?.length && (retryRefusal || this.errors === this.failure)) {
      this.errors = undefined;
      this.outdated = true;
    }
    this.asked = true;
    this.editedAt = LONG_AGO;
    this.lastEvent = 'request';
  }

  /** What last happened. If it was nothing here, then the schema or the rules have spoken. */
  takeEvent(): CheckEvent {
    const { lastEvent } = this;
    this.lastEvent = 'verdict';
    return lastEvent;
  }

  /** @param start - Gives the value and the context for one run. */
  machineInput(
    start: (signal: AbortSignal) => readonly [T, CheckContext],
    answered: () => void,
    { onError, translate }: StoreOptions & TranslateOptions,
  ): FieldMachineInput {
    const { debounce = 0, failureMessage } = this.check;
    const quietLeft = (): number =>
      Math.max(0, Math.min(debounce, debounce - Date.now() + this.editedAt));
    return {
      isOutdated: () => this.outdated,
      typedMeanwhile: () => quietLeft() > 0,
      beginQuiet: () => {
        const left = quietLeft();
        this.editedAt = LONG_AGO;
        return left;
      },
      startCheck: () => {
        let running: AbortController | undefined = new AbortController();
        const { signal } = running;
        const answer = (errors: readonly string[]): void => {
          if (signal.aborted) return;
          running = undefined;
          this.errors = errors;
          this.lastEvent = 'answer';
          answered();
        };
        this.outdated = false;
        new Promise((resolve) => resolve(this.check.run(...start(signal))))
          .then(messagesIn)
          .then(answer, (error: unknown) => {
            if (signal.aborted) return;
            report(error, onError);
            this.failure = [failureMessage ?? translateMessage(UNCHECKED, translate, onError)];
            answer(this.failure);
          });
        // What `run` did to its own field may still be in the machine's mailbox.
        void Promise.resolve().then(answered);
        return () => running?.abort();
      },
    };
  }
}
