import { createActor, type Actor } from 'xstate';
import { errorsByPath } from '../../schema/issues.ts';
import { guarded } from '../../schema/standard.ts';
import type { Verdict } from '../../schema/validator.ts';
import { parseWithout } from '../../schema/without.ts';
import { onAbort } from '../../store/abort.ts';
import { safeInspect } from '../../store/inspect.ts';
import { expectThat } from '../../store/options.ts';
import { report } from '../../store/report.ts';
import { own } from '../../store/same.ts';
import type { Cleanup } from '../../store/store.ts';
import { whenChecked } from '../checking.ts';
import { writeOut } from '../errors/error-index.ts';
import type { FormErrors } from '../errors/node-errors.ts';
import type { FormState } from '../state.ts';
import type { FormNode } from '../values/node.ts';
import { change } from '../writes.ts';
import { isRedirect, refusalIn } from './answer.ts';
import { formMachine, type FormMachineEvent, type FormMachineWork } from './form.machine.ts';
import { expectErrors, SentValues, setInitial, setServerErrors } from './sent-values.ts';
import { applySubmitter, type ButtonValue, type Submitter } from './submitter.ts';
import type { FormStatus, SubmitContext, SubmitOptions, SubmitResult } from './types.ts';

type Result = SubmitResult<unknown>;

/** One call of `submit`. */
interface Attempt {
  readonly options: SubmitOptions;
  readonly promise: Promise<Result>;
  readonly resolve: (result: Result) => void;
  /** What waits for the end. */
  readonly after: Cleanup[];
  /** A reset drops them. */
  sent?: SentValues | undefined;
  output?: unknown;
  /** The server has had errors for it. */
  refused?: boolean;
  /** The machine has taken it up. Events that were sent before it may still be in the mailbox. */
  begun?: boolean;
}

/** Does the work that the form's machine asks for. The actor starts with the first submission. */
export class Submission {
  /** What the last `onSubmit` threw. */
  error: unknown;
  /** Each bound element's way to tell what it would post. The last one is asked. */
  readonly formDataSources = new Set<(submitter: Submitter | undefined) => FormData>();
  /** The initial values from before a provisional success, until newer ones come. */
  private beforeSuccess: unknown;
  private buttonValue: ButtonValue | undefined;
  private actor: Actor<typeof formMachine> | undefined;
  private attempt: Attempt | undefined;

  constructor(
    private readonly form: FormState,
    private readonly onSubmit: ((output: never, context: SubmitContext) => unknown) | undefined,
  ) {}

  get status(): FormStatus {
    return (this.actor?.getSnapshot().value ?? 'idle') as FormStatus;
  }

  get count(): number {
    return this.actor?.getSnapshot().context.submitCount ?? 0;
  }

  submit({ signal, submitter, provisional = !this.onSubmit }: SubmitOptions = {}): Promise<Result> {
    if (this.attempt) return this.attempt.promise;
    if (this.form.ended || this.status === 'disposed' || signal?.aborted) {
      return Promise.resolve({ status: 'cancelled' });
    }
    // A submit event, which a listener may pass on as it is, has null or an element here.
    const { name, value } = submitter ?? {};
    const readable = !submitter || (typeof name === 'string' && typeof value === 'string');
    expectThat(readable, 'submitter', 'a name and a value, as strings', submitter);
    let resolve!: Attempt['resolve'];
    const promise = new Promise<Result>((settle) => (resolve = settle));
    this.attempt = {
      options: { provisional, submitter: submitter ? ({ name, value } as Submitter) : undefined },
      promise,
      resolve,
      after: [onAbort(signal, () => this.send('cancel'))],
    };
    this.send('submit');
    return promise;
  }

  reset(): void {
    if (this.attempt) this.attempt.sent = undefined;
    if (this.actor) this.send('reset');
  }

  /**
   * The form has newer initial values, so its last success stands.
   *
   * @param given - Those that the program gave. If they name a button's field, its value stays.
   */
  confirm(given?: unknown): void {
    this.beforeSuccess = undefined;
    if (this.buttonValue?.node.keysBelow().reduce(own, given) !== undefined) {
      this.buttonValue = undefined;
    }
  }

  /** Runs `work` now, or when it is known whether the values being sent were accepted. */
  afterDelivery(work: () => void): void {
    if (this.status === 'submitting' || this.attempt?.sent) this.attempt?.after.push(work);
    else work();
  }

  send(type: FormMachineEvent['type']): void {
    const { batch, options } = this.form;
    if (!this.actor) {
      const input = { validate: this.validate, deliver: this.deliver };
      const inspect = safeInspect(options.inspect, options.onError);
      this.actor = createActor(formMachine, { input, inspect }).start();
      this.actor.subscribe(() => batch.run(() => this.conclude()));
    }
    batch.run(() => this.actor?.send({ type }));
  }

  setErrors(errors: FormErrors): void {
    const { form, attempt, beforeSuccess } = this;
    const refused = expectErrors(errors);
    if (attempt && refused) attempt.refused = true;
    setServerErrors(form, errors, attempt?.sent);
    if (attempt || !refused || !beforeSuccess) return;
    this.confirm();
    setInitial(form, beforeSuccess);
    this.send('refused');
    form.events.emit('refused');
  }

  private readonly validate: FormMachineWork = (send) => {
    const { form } = this;
    const attempt = this.attempt as Attempt;
    const { submitter } = attempt.options;
    let live = true;
    attempt.begun = true;
    const parsed = ({ issues, value }: Verdict): void => {
      if (!live) return;
      // A partial check that reads more than it names can pass in parts and fail in the whole.
      if (issues) this.setErrors(errorsByPath(Array.from(issues)));
      else attempt.output = value;
      send({ type: issues ? 'refused' : 'accepted' });
    };
    change(form, 'load', () => {
      this.buttonValue?.remove();
      this.buttonValue = submitter && applySubmitter(form, submitter);
      this.setErrors({});
    });
    const stop = whenChecked(form, [form.root], (valid) => {
      if (!valid) {
        send({ type: 'refused' });
        return;
      }
      attempt.sent = new SentValues(form);
      const result = guarded(() => parseOutput(form), form.options.onError, form.options.translate);
      if (result instanceof Promise) void result.then(parsed);
      else parsed(result);
    });
    return () => {
      live = false;
      stop();
    };
  };

  private readonly deliver: FormMachineWork = (send) => {
    const attempt = this.attempt as Attempt;
    let running: AbortController | undefined = new AbortController();
    const { signal } = running;
    attempt.refused = false;
    const finish = (type: FormMachineEvent['type']): void => {
      running = undefined;
      if (!signal.aborted) send({ type });
    };
    const answered = (errors: unknown): void => {
      if (errors && !signal.aborted) this.setErrors(errors as FormErrors);
      finish(attempt.refused ? 'refused' : 'accepted');
    };
    const threw = (error: unknown): void => {
      const { onError } = this.form.options;
      if (signal.aborted) return;
      // The result and the snapshot carry the error, so it is not an uncaught one.
      if (onError) report(error, onError);
      this.error = error;
      finish('errored');
    };
    new Promise((resolve) => {
      resolve(this.onSubmit?.(attempt.output as never, this.context(signal, attempt.options)));
    })
      .then(async (answer) => {
        const refusal = refusalIn(answer);
        // Only a body is waited for. A page that leaves on a success must find the form clean.
        answered(refusal instanceof Promise ? await refusal : refusal);
      })
      .catch((error: unknown) => (isRedirect(error) ? answered(undefined) : threw(error)));
    return () => running?.abort();
  };

  private context(signal: AbortSignal, { submitter }: SubmitOptions): SubmitContext {
    const posted = [...this.formDataSources].pop()?.(submitter);
    if (posted) return { signal, submitter, formData: posted };
    // Node loads its whole fetch when FormData is first named, which takes many milliseconds.
    let empty: FormData | undefined;
    return {
      signal,
      submitter,
      get formData() {
        return (empty ??= new FormData());
      },
    };
  }

  /** Ends the attempt, once the machine has left the states that work on it. */
  private conclude(): void {
    const { attempt, status, form } = this;
    if (!attempt?.begun || status === 'validating' || status === 'submitting') return;
    this.attempt = undefined;
    if (status === 'submitted') {
      const { sent, options } = attempt;
      this.beforeSuccess = sent && options.provisional ? form.root.initial : undefined;
      if (sent) setInitial(form, sent.values, sent);
      form.events.emit('submitted');
    }
    for (const work of attempt.after) work();
    attempt.resolve(this.resultOf(status, attempt));
  }

  private resultOf(status: FormStatus, { output }: Attempt): Result {
    if (status === 'submitted') return { status, output };
    if (status === 'failed') return { status, error: this.error };
    if (status !== 'invalid') return { status: 'cancelled' };
    return { status, errors: writeOut(this.form.errors.index.version()) };
  }
}

/** Parses the whole form for `onSubmit`, less what is hidden, disabled or excluded. */
function parseOutput({
  schema,
  validator,
  root,
  tree,
  exclusions,
}: FormState): Verdict | PromiseLike<Verdict> {
  const pathsOf = (nodes: Iterable<FormNode>): (string | number)[][] =>
    [...nodes].filter((node) => !node.removed).map((node) => node.keysBelow());
  return parseWithout(
    schema,
    validator,
    root.read(),
    pathsOf(tree.inactive),
    pathsOf(exclusions.counts.keys()),
  );
}
