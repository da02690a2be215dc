import { getGlobalConfig } from 'valibot';
import { guarded } from '../../field/schema.ts';
import { join, NONE } from '../../store/same.ts';
import type { Split, SplitCheck } from '../schema/split.ts';
import type { Dataset, Part } from '../schema/valibot.ts';
import type { Issue, Key, Source } from './issues.ts';
import { abandon, awaitAnswer } from './jobs.ts';
import type { FormNode } from './node.ts';
import type { Unit } from './validation.ts';

/**
 * Brings the checks of a container up to date after `changed`, at or below it, has a new output.
 * A check runs again only if it reads that output, or had been unable to run.
 *
 * @param everyCheck - Also looks at the checks that do not name `changed`.
 */
export function runChecks(
  unit: Unit,
  changed: FormNode | undefined,
  origin: FormNode | undefined,
  everyCheck: boolean,
): void {
  const { index, checks } = unit.split as Split;
  // A new structure may also move the field that a check forwards its issue to.
  const restructured = !!changed && unit.node.tree.restructured;
  const path = changed?.keysBelow(unit.node);
  const ranks =
    everyCheck || restructured
      ? checks.keys()
      : join(index.get(String(path?.[0])) ?? NONE, index.get('$') ?? NONE);

  let issuesChanged = false;
  for (const rank of ranks) {
    const source = unit.checks[rank] as Source;
    const { action, paths } = checks[rank] as SplitCheck;
    const named = path && (!path.length || paths.some((read) => overlaps(read, path)));
    if (named) source.current = false;
    if (restructured && (source.issues.length || source.job)) source.current = false;

    const able =
      unit.typed || (!!action.paths && !paths.some((read) => hasIssue(unit.node, read, rank)));
    if (!able) issuesChanged = abandon(source) || issuesChanged;
    else if (!source.current && !(unit.node.tree.jobs && paths.some(isAwaited(unit.node)))) {
      issuesChanged = run(source, action, origin) || issuesChanged;
    }
  }
  // While the container is untyped, one check's issue can hold up a later check, or release it.
  if (issuesChanged && !everyCheck && !unit.typed) runChecks(unit, undefined, origin, true);
}

function run(source: Source, action: Part, origin: FormNode | undefined): boolean {
  const { node } = source;
  const dataset = { value: node.unit?.output, typed: true };
  const result = guarded(
    () => action['~run'](dataset, getGlobalConfig()),
    node.tree.options.onError,
  );
  let changed = false;
  source.current = true;
  awaitAnswer(
    source,
    result,
    origin ?? node,
    ({ issues }: Dataset) => (changed = source.raise(issues)),
    () => {
      for (let at: FormNode | undefined = node; at; at = at.parent) {
        runChecks(at.unit as Unit, undefined, origin, true);
      }
    },
  );
  return changed;
}

/** Whether one path leads into the other. `$` in a check's path stands for any row. */
function overlaps(named: readonly Key[], path: readonly Key[]): boolean {
  return named.every(
    (key, at) =>
      at >= path.length || key === path[at] || (key === '$' && typeof path[at] === 'number'),
  );
}

/** Whether `test` holds for a unit on the way down `path` or below its end. */
function someUnit(
  node: FormNode,
  path: readonly Key[],
  test: (unit: Unit, rest: readonly Key[]) => boolean,
): boolean {
  const { unit } = node;
  if (!unit) return false;
  if (test(unit, path)) return true;
  if (!unit.split) return false;
  const [key, ...rest] = path;
  const children =
    key === undefined || (key === '$' && node.rows) ? node.all() : [node.find(key) ?? []].flat();
  // Answers tend to come in order, so those still awaited are at the end.
  return !!children.findLast((child) => someUnit(child, rest, test));
}

/** Valibot's rule: a partial check cannot run after an issue that overlaps one of its paths. */
function hasIssue(container: FormNode, path: readonly Key[], rank: number): boolean {
  return someUnit(container, path, (unit, rest) =>
    [unit, ...(unit.node === container ? unit.checks.slice(0, rank) : unit.checks)].some(
      ({ issues }) => issues.some((issue) => touches(issue, rest)),
    ),
  );
}

/** As in Valibot, `$` matches the rows that an array found, and not those that `forward` names. */
function touches(issue: Issue, path: readonly Key[]): boolean {
  const segments = (issue.path ?? NONE) as readonly { key: unknown; type: string }[];
  return segments.every(
    ({ key, type }, at) =>
      at >= path.length || key === path[at] || (path[at] === '$' && type === 'array'),
  );
}

/** A check must not read an output that an asynchronous schema has yet to give. */
function isAwaited(container: FormNode): (path: readonly Key[]) => boolean {
  return (path) => someUnit(container, path, (unit) => !!unit.job);
}
