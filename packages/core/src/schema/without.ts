import type { StandardSchemaV1 } from '@standard-schema/spec';
import { clone } from '../store/copy.ts';
import { isList, isRecord, NONE, own } from '../store/same.ts';
import { keysOf, type Issue, type Key } from './issues.ts';
import { readValidator } from './read.ts';
import { ROOT, severityOf, SOUND, UNTYPED } from './validator.ts';
import type { Answer, Place, Severity, Split, Validator, Verdict } from './validator.ts';

type Paths = readonly (readonly Key[])[];

/**
 * Parses a whole form, less some of its paths.
 *
 * @param inactive - Hidden or disabled: not judged, and never in the output.
 * @param excluded - Not judged either, but in the output if the schema requires and takes them.
 */
export function parseWithout(
  schema: StandardSchemaV1,
  validator: Validator,
  values: unknown,
  inactive: Paths,
  excluded: Paths = NONE,
): Answer {
  if (!inactive.length && !excluded.length) return validator.run(clone(values), ROOT);
  const inParts = (): Promise<Verdict> =>
    parseInParts(readValidator(schema, { keepsOutput: true }), values, ROOT, inactive, excluded);
  const answer = inactive.length
    ? inParts()
    : parseWhole(validator, values, ROOT, NONE, excluded, inParts);
  return answer.then((verdict) => ({ ...verdict, value: withoutGaps(verdict.value) }));
}

/** @param otherwise - Gives the output where the library has none, because of what is left out. */
async function parseWhole(
  validator: Validator,
  values: unknown,
  place: Place,
  inactive: Paths,
  excluded: Paths,
  otherwise?: () => Promise<Verdict>,
): Promise<Verdict> {
  const paths = [...inactive, ...excluded];
  let verdict = await validator.run(omit(values, paths), place);
  // The schema asks for an excluded field. It may be content with the value that is there.
  if (verdict.issues?.length && excluded.length) {
    verdict = await validator.run(omit(values, inactive), place);
  }
  // A default may have put back what is hidden.
  if (!verdict.issues?.length) return { value: omit(verdict.value, inactive), typed: true };

  const issues = Array.from(verdict.issues).filter((issue) => !isAtAny(paths, keysOf(issue)));
  if (issues.length) return { ...verdict, issues };
  if (!otherwise) noteUnfinished(verdict, place, inactive);
  else if (!validator.traits.outputDespiteIssues) return otherwise();
  else {
    // A check that was skipped may not expect a field to be missing, so it does not get to refuse.
    const inParts = await otherwise().catch(() => undefined);
    if (inParts && !inParts.issues) return inParts;
    noteUnfinished(verdict, place, inactive);
  }
  return { value: omit(verdict.value ?? values, paths), typed: true };
}

/**
 * The library has stopped at a field that is left out, and may have skipped refinements. Such a post
 * must not pass. Exclusions are the page's own, and the server judges the values again.
 */
function noteUnfinished({ issues = NONE }: Verdict, place: Place, inactive: Paths): void {
  const paths = Array.from(issues, keysOf);
  const hidden = paths.find((keys) => isAtAny(inactive, keys));
  const path = [...place.keys(), ...(hidden ?? paths[0] ?? NONE)].join('.');
  const state = hidden ? 'hidden or disabled' : 'excluded';
  const message = `The schema refuses "${path}", which is ${state}, and so skips the refinements and transforms above it. Make the field optional, also in those.`;
  if (hidden) throw new TypeError(message);
  console.warn(message);
}

/** Runs the children that count, and then the refinements, as if nothing else were in the schema. */
async function parseInParts(
  validator: Validator,
  values: unknown,
  place: Place,
  inactive: Paths,
  excluded: Paths,
): Promise<Verdict> {
  if (!inactive.length && !excluded.length) return validator.run(clone(values), place);
  const split = validator.split((key) => own(values, key));
  const keys = split && judgedKeys(split, values);
  if (!keys) return parseWhole(validator, values, place, inactive, excluded);

  const assembled = (isList(values) ? [] : {}) as Record<Key, unknown>;
  const issues: Issue[] = [];
  const refused: Key[][] = [];
  let worst = SOUND as Severity;
  const runChild = async (key: Key): Promise<Verdict | undefined> => {
    const at = (isAbsent: boolean): Place => ({
      keys: () => [...place.keys(), key],
      isAbsent: () => isAbsent,
    });
    const hidden = below(inactive, key);
    const left = below(excluded, key);
    if (hidden.some((path) => !path.length)) return undefined;
    const child = split.child(key);
    const isLeftOut = left.some((path) => !path.length);
    const without = isLeftOut ? await child.run(undefined, at(true)) : undefined;
    if (without && !without.issues?.length) return without;
    const here = at(!Object.hasOwn(values as object, key));
    const verdict = await parseInParts(
      child,
      own(values, key),
      here,
      hidden,
      isLeftOut ? NONE : left,
    );
    if (!isLeftOut || !verdict.issues?.length) return verdict;
    // The refinements still see it, as they did while the form was filled in.
    refused.push([key]);
    return { value: verdict.value ?? own(values, key), typed: true };
  };
  const take = (verdict: Verdict, keys: readonly Key[]): void => {
    worst = Math.max(worst, severityOf(verdict)) as Severity;
    for (const issue of verdict.issues ?? NONE) {
      issues.push({ ...issue, path: [...keys, ...(issue.path ?? NONE)] });
    }
  };

  for (const [at, verdict] of (await Promise.all(keys.map(runChild))).entries()) {
    const key = keys[at] as Key;
    if (verdict) take(verdict, [key]);
    // A hidden row leaves a gap, but in a tuple each item has its place.
    const keepsPlace = isList(values) && (verdict ?? +key < split.keys.length);
    if (keepsPlace || verdict?.value !== undefined) assembled[key] = verdict?.value;
  }
  let value: unknown = assembled;
  for (const refinement of split.refinements) {
    const { concludes, reads, isHeldUpBy } = refinement;
    const isFree = isHeldUpBy && !reads.some((read) => issues.some((one) => isHeldUpBy(one, read)));
    if (worst >= UNTYPED && !concludes && !isFree) continue;
    const verdict = await refinement.run({ ...place, assembled, worst, issuesBelow: () => issues });
    const counted = verdict.issues?.filter(
      (one) => !isAtAny([...inactive, ...excluded], keysOf(one)),
    );
    if (counted?.length) take({ ...verdict, issues: counted }, NONE);
    else if (concludes && verdict.issues && !worst && (refinement.rewrites || !verdict.typed)) {
      noteUnfinished(verdict, place, inactive);
    }
    if (concludes) ({ value } = verdict);
  }
  return {
    value: omit(value, refused),
    typed: worst < UNTYPED,
    issues: issues.length ? issues : undefined,
  };
}

/** The keys that a split has children for, or undefined if the value has to be run whole. */
function judgedKeys({ kind, keys, otherKeys, rows }: Split, values: unknown): Key[] | undefined {
  if (isList(values)) {
    const fits = kind === 'list' && values.length >= rows[0] && values.length <= rows[1];
    return fits ? [...values.keys()] : undefined;
  }
  if (!isRecord(values) || kind !== 'object') return undefined;
  const all = [...new Set([...keys, ...(otherKeys === 'ignored' ? NONE : Object.keys(values))])];
  return otherKeys === 'whole' && all.length > keys.length ? undefined : all;
}

/** What is left of the paths that start with `key`. */
function below(paths: Paths, key: Key): Paths {
  return paths.filter(([first]) => String(first) === String(key)).map((path) => path.slice(1));
}

function isAtAny(paths: Paths, keys: readonly Key[]): boolean {
  return paths.some((path) => path.every((key, at) => String(key) === String(keys[at])));
}

/** A row leaves a gap, so that the issues of the later rows keep their indexes. */
function omit(values: unknown, paths: Paths): unknown {
  const copy = clone(values);
  for (const path of paths) {
    const parent = path.slice(0, -1).reduce(own, copy);
    if (isRecord(parent) || isList(parent)) Reflect.deleteProperty(parent, path.at(-1) ?? '');
  }
  return copy;
}

function withoutGaps(value: unknown): unknown {
  if (isList(value)) return Object.values(value).map(withoutGaps);
  if (!isRecord(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, one]) => [key, withoutGaps(one)]));
}
