import { createActor, type Actor } from 'xstate';
import { guarded, type SchemaResult } from '../field/schema.ts';
import { onAbort } from '../store/abort.ts';
import { safeInspect } from '../store/inspect.ts';
import { expectThat } from '../store/options.ts';
import { report } from '../store/report.ts';
import { isBlank, isRecord, NONE, own, same } from '../store/same.ts';
import type { Cleanup } from '../store/store.ts';
import { formMachine, type FormMachineEvent, type FormMachineWork } from './form.machine.ts';
import type { FormErrors, FormOptions, FormStatus, SubmitResult } from './form.ts';
import { parseOutput } from './output.ts';
import { errorsOf } from './tree/error-index.ts';
import { errorsByPath } from './tree/issues.ts';
import type { FormNode } from './tree/node.ts';
import { findNode } from './tree/resolve.ts';
import type { Tree } from './tree/tree.ts';
import { compare } from './tree/values.ts';

type Result = SubmitResult<unknown>;

/** One call of `submit`. */
interface Run {
  readonly promise: Promise<Result>;
  readonly resolve: (result: Result) => void;
  /** What waits for the end. */
  readonly after: Cleanup[];
  /** Each node's value and rows as they were sent. A reset drops them. */
  sent?: Map<FormNode, readonly [unknown, readonly FormNode[] | undefined]> | undefined;
  output?: unknown;
  refused?: boolean;
  /** The machine has taken it up. Events that were sent before it may still be in the mailbox. */
  begun?: boolean;
}

/** Does the work that the form's machine asks for. The actor starts with the first submission. */
export class Submission {
  /** What the last `onSubmit` threw. */
  error: unknown;
  private actor: Actor<typeof formMachine> | undefined;
  private run: Run | undefined;

  constructor(
    private readonly tree: Tree,
    private readonly onSubmit: FormOptions<never>['onSubmit'],
  ) {}

  get status(): FormStatus {
    return (this.actor?.getSnapshot().value ?? 'idle') as FormStatus;
  }

  get count(): number {
    return this.actor?.getSnapshot().context.submitCount ?? 0;
  }

  submit(signal: AbortSignal | undefined): Promise<Result> {
    if (this.run) return this.run.promise;
    if (this.tree.ended || this.status === 'disposed' || signal?.aborted)
      return Promise.resolve({ status: 'cancelled' });
    let resolve!: Run['resolve'];
    const promise = new Promise<Result>((settle) => (resolve = settle));
    this.run = { promise, resolve, after: [onAbort(signal, () => this.send('cancel'))] };
    this.send('submit');
    return promise;
  }

  reset(): void {
    if (this.run) this.run.sent = undefined;
    if (this.actor) this.send('reset');
  }

  /** Runs `work` now, or when it is known whether the values being sent were accepted. */
  afterDelivery(work: () => void): void {
    if (this.status === 'submitting' || this.run?.sent) this.run?.after.push(work);
    else work();
  }

  send(type: FormMachineEvent['type']): void {
    const { tree } = this;
    if (!this.actor) {
      const input = { validate: this.validate, deliver: this.deliver };
      const inspect = safeInspect(tree.options.inspect, tree.options.onError);
      this.actor = createActor(formMachine, { input, inspect }).start();
      this.actor.subscribe(() => this.moved());
    }
    tree.batch(() => this.actor?.send({ type }));
  }

  setErrors(errors: FormErrors): void {
    expectThat(isRecord(errors), 'errors', 'an object of messages by path', errors);
    const { root } = this.tree;
    const { run } = this;
    const found = new Map<FormNode, string[]>();
    for (const [path, given] of Object.entries(errors)) {
      const messages = [given ?? []].flat();
      const readable = messages.every((message) => typeof message === 'string');
      expectThat(readable, `The errors of "${path}"`, 'an array of strings', given);
      if (run && messages.length) run.refused = true;
      // The server speaks of the rows as they were sent. An error with no field is the form's.
      const at = findNode(root, path, (node) => run?.sent?.get(node)?.[1] ?? node.rows);
      const node = !path || at instanceof RangeError ? root : at;
      const sent = run?.sent?.get(node);
      const edited = sent && node.kind === 'leaf' && !same(sent[0], node.read());
      if (!edited) found.set(node, [...(found.get(node) ?? []), ...messages]);
    }
    this.tree.batch(() => {
      root.walk((node) => node.setServerErrors(found.get(node) ?? NONE));
    });
  }

  private readonly validate: FormMachineWork = (send) => {
    const { tree } = this;
    const run = this.run as Run;
    let live = true;
    run.begun = true;
    const parsed = (result: SchemaResult): void => {
      if (!live) return;
      // A partial check that reads more than it names can pass in parts and fail in the whole.
      if (result.issues) this.setErrors(errorsByPath(Array.from(result.issues)));
      else run.output = result.value;
      send({ type: result.issues ? 'invalid' : 'valid' });
    };
    this.setErrors({});
    const stop = tree.whenChecked([tree.root], (valid) => {
      if (!valid) {
        send({ type: 'invalid' });
        return;
      }
      const sent: Run['sent'] = (run.sent = new Map());
      tree.root.walk((node) => sent.set(node, [node.read(), node.rows]));
      const result = guarded(() => parseOutput(tree), tree.options.onError);
      if (result instanceof Promise) void result.then(parsed);
      else parsed(result);
    });
    return () => {
      live = false;
      stop();
    };
  };

  private readonly deliver: FormMachineWork = (send) => {
    const run = this.run as Run;
    let running: AbortController | undefined = new AbortController();
    const { signal } = running;
    run.refused = false;
    const finish = (type: FormMachineEvent['type']): void => {
      running = undefined;
      if (!signal.aborted) send({ type });
    };
    new Promise((resolve) => resolve(this.onSubmit?.(run.output as never, { signal })))
      .then((answer) => {
        const errors = own(answer, 'errors');
        if (!isBlank(errors) && !signal.aborted) this.setErrors(errors as FormErrors);
        finish(run.refused ? 'invalid' : 'submitted');
      })
      .catch((error: unknown) => {
        const { onError } = this.tree.options;
        if (signal.aborted) return;
        // The result and the snapshot carry the error, so it is not an uncaught one.
        if (onError) report(error, onError);
        this.error = error;
        finish('failed');
      });
    return () => running?.abort();
  };

  /** Follows each transition of the machine. */
  private moved(): void {
    const { run, status, tree } = this;
    tree.batch(() => {
      if (!run?.begun || status === 'validating' || status === 'submitting') return;
      this.run = undefined;
      if (status === 'submitted' && run.sent) {
        for (const [node, [value]] of run.sent) node.rebase(value);
        compare(tree.root, tree.root.initial);
        tree.revision++;
      }
      if (status === 'submitted') tree.notices?.emit(status);
      for (const work of run.after) work();
      run.resolve(
        status === 'submitted'
          ? { status, output: run.output }
          : status === 'failed'
            ? { status, error: this.error }
            : status === 'invalid'
              ? { status, errors: errorsOf(tree.errors.version()) }
              : { status: 'cancelled' },
      );
    });
  }
}
