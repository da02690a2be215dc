import type { Key } from '../../schema/issues.ts';
import { guarded } from '../../schema/standard.ts';
import { ANY_ROW, type Refinement, type Split } from '../../schema/validator.ts';
import { join, NONE } from '../../store/same.ts';
import type { FormNode } from '../values/node.ts';
import type { Results } from './results.ts';
import { runAt, type RefinementRun, type SchemaRun } from './runs.ts';

/**
 * Brings the refinements of a container up to date after `changed`, at or below it, has a new
 * output. One runs again only if it reads that output, or had been unable to run.
 *
 * @param asker - The node whose edit this follows.
 * @param everyOne - Also looks at the refinements that do not name `changed`.
 */
export function refine(
  results: Results,
  container: SchemaRun,
  changed: FormNode | undefined,
  asker: FormNode | undefined,
  everyOne: boolean,
): void {
  const { node, pieces } = container;
  if (!pieces?.refinements.length) return;
  const { refinements } = pieces.split;
  // A new structure may also move the field that a refinement puts its issue on.
  const restructured = !!changed && node.tree.structure !== results.settledStructure;
  const path = changed?.keysBelow(node);
  const ranks = everyOne || restructured ? refinements.keys() : readersOf(pieces.split, path?.[0]);

  let issuesChanged = false;
  for (const rank of ranks) {
    const run = pieces.refinements[rank] as RefinementRun;
    const refinement = refinements[rank] as Refinement;
    const { reads } = refinement;
    if (path && (!path.length || reads.some((read) => overlaps(read, path)))) run.current = false;
    if (restructured && (run.issues.length || results.awaited.has(run))) run.current = false;

    if (!container.typed && isHeldUp(node, refinement, rank)) {
      run.current = false;
      if (results.withdraw(run)) issuesChanged = true;
    } else if (!run.current && !readsAwaited(results, node, reads)) {
      if (runRefinement(results, run, refinement, asker)) issuesChanged = true;
    }
  }
  // While the container is untyped, one refinement's issue can hold up a later one, or release it.
  if (issuesChanged && !everyOne && !container.typed) {
    refine(results, container, undefined, asker, true);
  }
}

function runRefinement(
  results: Results,
  run: RefinementRun,
  refinement: Refinement,
  asker: FormNode | undefined,
): boolean {
  const { node } = run;
  const result = guarded(() => refinement.run(runAt(node)?.output), results.onError);
  run.current = true;
  if (!(result instanceof Promise)) {
    results.stopWaiting(run);
    return results.raise(run, result.issues);
  }
  results.await(run, result, asker ?? node, ({ issues }) => {
    results.raise(run, issues);
    for (let at: FormNode | undefined = node; at; at = at.parent) {
      refine(results, runAt(at) as SchemaRun, undefined, asker, true);
    }
  });
  return false;
}

/** For each split: the positions of the refinements that may read a child, by the child's key. */
const indexes = /* @__PURE__ */ new WeakMap<Split, Map<string, number[]>>();

function readersOf(split: Split, key: Key | undefined): readonly number[] {
  let index = indexes.get(split);
  if (!index) {
    indexes.set(split, (index = new Map<string, number[]>()));
    for (const [rank, { reads }] of split.refinements.entries()) {
      for (const first of new Set(reads.map(([name = ANY_ROW]) => String(name)))) {
        if (!index.get(first)?.push(rank)) index.set(first, [rank]);
      }
    }
  }
  return join(index.get(String(key)) ?? NONE, index.get(ANY_ROW) ?? NONE);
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

/** A refinement must not read an output that an asynchronous schema has yet to give. */
function readsAwaited({ awaited }: Results, node: FormNode, reads: Refinement['reads']): boolean {
  return awaited.size > 0 && reads.some((read) => someRun(node, read, (run) => awaited.has(run)));
}
