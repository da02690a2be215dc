import type { Key } from '../../schema/issues.ts';
import { guarded } from '../../schema/standard.ts';
import { ANY_ROW, severityOf, UNTYPED } from '../../schema/validator.ts';
import type { Refinement, Severity, Verdict } from '../../schema/validator.ts';
import type { FormNode } from '../values/node.ts';
import type { Results } from './results.ts';
import { runAt, type Pieces, type RefinementRun, type SchemaRun } from './runs.ts';

/** Keeps the refinements of containers up to date, and carries each new result up to the root. */
export class Refinements {
  constructor(private readonly results: Results) {}

  /**
   * Carries the new result of `changed` up to the root, through the refinements that read it.
   *
   * @param asker - The node whose edit this follows.
   */
  propagate(changed: FormNode, asker: FormNode | undefined): void {
    for (let child = changed; child.parent; child = child.parent) {
      const container = runAt(child.parent) as SchemaRun;
      const pieces = container.pieces as Pieces;
      const { output, severity, counted, pieces: inside } = runAt(child) as SchemaRun;
      // No refinement from here up reads an output, and the child is as good or bad as it was.
      if (!pieces.assembled && severity === counted) return;
      const wasTyped = pieces.worst < UNTYPED;
      // A container further up has changed in place. Left alone, it survives a refinement's `sort`.
      const isInPlace = child !== changed && output === inside?.assembled && !inside?.concludes;
      collect(pieces, child, isInPlace);
      const everyOne = wasTyped !== pieces.worst < UNTYPED;
      this.refine(container, changed, asker, everyOne ? undefined : child.key);
    }
  }

  /**
   * Brings a container's result up to date after `changed`, at or below it, has a new output. A
   * refinement runs again only if it reads that output, or had been unable to run.
   *
   * @param key - Looks only at the refinements that may read this child.
   */
  refine(container: SchemaRun, changed?: FormNode, asker?: FormNode, key?: Key): void {
    const { node } = container;
    const pieces = container.pieces as Pieces;
    if (pieces.concludes) {
      const run = pieces.refinements[0] as RefinementRun;
      if (changed) run.current = false;
      this.runIfOwed(pieces, run, asker);
      return;
    }
    container.output = pieces.assembled;
    container.severity = pieces.worst;
    if (!pieces.refinements.length) return;

    const { results } = this;
    const { split } = pieces;
    // A new structure may also move the field that a refinement puts its issue on.
    const restructured = !!changed && node.tree.structure !== results.settledStructure;
    const ranks =
      key === undefined || restructured ? [...split.refinements.keys()] : pieces.readersOf(key);
    if (!ranks.length) return;

    const path = changed?.keysBelow(node);
    const isTyped = pieces.worst < UNTYPED;
    let issuesChanged = false;
    for (const rank of ranks) {
      const run = pieces.refinements[rank] as RefinementRun;
      const refinement = split.refinements[rank] as Refinement;
      const { reads } = refinement;
      if (path && (!path.length || reads.some((read) => overlaps(read, path)))) run.current = false;
      if (restructured && (run.issues.length || results.awaited.has(run))) run.current = false;

      if (!isTyped && isHeldUp(node, refinement, rank)) {
        run.current = false;
        if (results.withdraw(run)) issuesChanged = true;
      } else if (this.runIfOwed(pieces, run, asker)) issuesChanged = true;
    }
    // While the container is untyped, one refinement's issue can hold up a later one, or release it.
    if (issuesChanged && key !== undefined && !isTyped) this.refine(container, undefined, asker);
  }

  /** Returns whether any errors have changed. */
  private runIfOwed(pieces: Pieces, run: RefinementRun, asker: FormNode | undefined): boolean {
    const { results } = this;
    const { node } = run;
    const refinement = pieces.split.refinements[run.rank] as Refinement;
    if (run.current || (results.awaited.size && this.readsAwaited(node, refinement))) return false;

    const result = guarded(() => refinement.run(pieces), results.onError, results.translate);
    run.current = true;
    if (!(result instanceof Promise)) {
      results.stopWaiting(run);
      return this.take(pieces, run, result);
    }
    results.await(run, result, asker ?? node, (verdict) => {
      this.take(pieces, run, verdict);
      this.afterLateAnswer(node, asker);
    });
    return false;
  }

  /** Lets the refinements at and above `node` follow one there that has changed its mind. */
  afterLateAnswer(node: FormNode, asker: FormNode | undefined): void {
    const container = runAt(node) as SchemaRun;
    this.refine(container, undefined, asker);
    if (container.pieces?.concludes) this.propagate(node, asker);
    else if (node.parent) this.afterLateAnswer(node.parent, asker);
  }

  private take(pieces: Pieces, run: RefinementRun, verdict: Verdict): boolean {
    if (pieces.concludes) {
      const container = runAt(run.node) as SchemaRun;
      container.output = verdict.value;
      container.severity = Math.max(pieces.worst, severityOf(verdict)) as Severity;
    }
    return this.results.raise(run, verdict.issues);
  }

  /** A refinement must not read an output that an asynchronous schema has yet to give. */
  private readsAwaited(container: FormNode, { reads }: Refinement): boolean {
    const { awaited } = this.results;
    const isAwaited = (run: SchemaRun): boolean =>
      awaited.has(
        run.pieces?.concludes && run.node !== container ? (run.refinements[0] ?? run) : run,
      );
    return reads.some((read) => someRun(container, read, isAwaited));
  }
}

/** Takes a child's result into that of its container. */
export function collect(pieces: Pieces, child: FormNode, isInPlace = false): void {
  const run = runAt(child) as SchemaRun;
  const { output } = run;
  const { assembled } = pieces;
  pieces.count(run);
  if (!assembled || isInPlace) return;
  if (output !== undefined || (child.isPresent() && !child.inactive)) assembled[child.key] = output;
  else Reflect.deleteProperty(assembled, child.key);
}

/** Whether one path leads into the other. */
function overlaps(named: readonly Key[], path: readonly Key[]): boolean {
  return named.every(
    (key, at) =>
      at >= path.length || key === path[at] || (key === ANY_ROW && typeof path[at] === 'number'),
  );
}

/** Whether `test` holds for a run on the way down `path` or below its end. */
function someRun(
  node: FormNode,
  path: readonly Key[],
  test: (run: SchemaRun, rest: readonly Key[]) => boolean,
): boolean {
  const run = runAt(node);
  if (!run) return false;
  if (test(run, path)) return true;
  if (!run.pieces) return false;
  const [key, ...rest] = path;
  const all = key === undefined || (key === ANY_ROW && node.rows);
  const children = all ? node.children() : [node.find(key) ?? []].flat();
  // Answers tend to come in order, so those still awaited are at the end.
  return !!children.findLast((child) => someRun(child, rest, test));
}

/** Whether a refinement cannot run on a container that is not typed. */
function isHeldUp(container: FormNode, { reads, isHeldUpBy }: Refinement, rank: number): boolean {
  if (!isHeldUpBy) return true;
  return reads.some((read) =>
    someRun(container, read, (run, rest) => {
      const before = run.node === container ? run.refinements.slice(0, rank) : run.refinements;
      return [run, ...before].some(({ issues }) => issues.some((one) => isHeldUpBy(one, rest)));
    }),
  );
}
