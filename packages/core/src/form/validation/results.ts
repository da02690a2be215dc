import { isSameIssue, keysOf, messagesOf, type Issue } from '../../schema/issues.ts';
import type { Verdict } from '../../schema/validator.ts';
import type { ErrorHandler } from '../../store/report.ts';
import { NONE } from '../../store/same.ts';
import type { Translate } from '../../text/message.ts';
import type { Batch } from '../batch.ts';
import type { Errors } from '../errors/errors.ts';
import type { FormNode } from '../values/node.ts';
import { forgetGathered, type Run } from './runs.ts';

/** An answer that is being waited for, and the nodes whose edits asked for it. */
interface Awaited {
  readonly answer: Promise<Verdict>;
  readonly askers: Set<FormNode>;
}

/** Takes what the schema's parts find, now or later, and puts it on the nodes that it is about. */
export class Results {
  /** Once the form has ended, late answers are ignored, and stay owed. */
  ended = false;
  /** The form's structure when the last batch ended. */
  settledStructure = 0;
  readonly awaited = new Map<Run, Awaited>();
  /** How many answers each node waits for. */
  private readonly asking = new Map<FormNode, number>();

  constructor(
    private readonly errors: Errors,
    private readonly batch: Batch,
    readonly onError: ErrorHandler,
    readonly translate: Translate | undefined,
  ) {}

  isAsking(node: FormNode): boolean {
    return this.asking.size > 0 && this.asking.has(node);
  }

  /** Makes `issues` those of `run`. Returns whether any node's errors have changed. */
  raise(run: Run, issues: readonly Issue[] = NONE): boolean {
    const { node, targets, issues: old } = run;
    const { structure } = node.tree;
    const stillPlaced = !old.length || structure === run.structure;
    if (stillPlaced && issues === old) return false;
    run.issues = issues;
    run.structure = structure;
    if (stillPlaced && areSame(issues, old)) return false;
    forgetGathered(node.parent);

    // A leaf's own issues, the usual case, need no sorting out.
    const wereOwn = !targets.length || (targets.length === 1 && targets[0] === node);
    if (!wereOwn || (issues !== NONE && issues.some(hasPath))) return this.distribute(run);
    if (!targets.length) run.targets = [node];
    return this.errors.setFinding(node, run, messagesOf(issues));
  }

  /** Puts each of a run's issues on the node at its path, and takes the earlier ones away. */
  private distribute(run: Run): boolean {
    const { node, targets, issues } = run;
    const found = new Map<FormNode, string[]>(targets.map((target) => [target, []]));
    for (const issue of issues) {
      const target = keysOf(issue).reduce((parent, key) => parent.child(key), node);
      if (!found.get(target)?.push(issue.message)) found.set(target, [issue.message]);
    }
    let changed = false;
    for (const [target, messages] of found) {
      if (this.errors.setFinding(target, run, messages)) changed = true;
      if (!messages.length) found.delete(target);
    }
    run.targets = [...found.keys()];
    return changed;
  }

  /**
   * Calls `use` with an answer when it comes, unless a newer one has been asked for. Until then the
   * old issues stay, so that they do not flicker, and `asker` counts as checking.
   */
  await(
    run: Run,
    answer: Promise<Verdict>,
    asker: FormNode,
    use: (verdict: Verdict) => void,
  ): void {
    const askers = this.awaited.get(run)?.askers ?? new Set();
    this.awaited.set(run, { answer, askers });
    if (!askers.has(asker)) this.countAsking(asker, 1);
    askers.add(asker);
    void answer.then((verdict) => {
      if (this.awaited.get(run)?.answer !== answer || this.ended) return;
      this.batch.run(() => {
        this.stopWaiting(run);
        use(verdict);
      });
    });
  }

  stopWaiting(run: Run): void {
    if (!this.awaited.size) return;
    this.awaited.get(run)?.askers.forEach((asker) => this.countAsking(asker, -1));
    this.awaited.delete(run);
  }

  /** Drops a run's issues and its awaited answer. Returns whether it had issues. */
  withdraw(run: Run): boolean {
    this.stopWaiting(run);
    return this.raise(run);
  }

  private countAsking(node: FormNode, change: number): void {
    const count = (this.asking.get(node) ?? 0) + change;
    if (count) this.asking.set(node, count);
    else this.asking.delete(node);
    this.batch.enqueue(node);
  }
}

const hasPath = ({ path }: Issue): boolean => !!path?.length;

function areSame(issues: readonly Issue[], old: readonly Issue[]): boolean {
  if (issues.length !== old.length) return false;
  for (let at = 0; at < old.length; at++)
    if (!isSameIssue(old[at] as Issue, issues[at])) return false;
  return true;
}
