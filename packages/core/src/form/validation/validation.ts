import { guarded } from '../../schema/standard.ts';
import { severityOf, SOUND } from '../../schema/validator.ts';
import type { Answer, Split, Validator, Verdict } from '../../schema/validator.ts';
import { isList, isRecord, same } from '../../store/same.ts';
import type { IssueSource } from '../errors/node-errors.ts';
import type { FormNode } from '../values/node.ts';
import { refuseGuesses } from './guesses.ts';
import { collect, Refinements } from './refinements.ts';
import type { Results } from './results.ts';
import { NEVER_RUN, Pieces, RefinementRun, runAt, SchemaRun } from './runs.ts';

/** Keeps the schema's verdict up to date, by running as little of the schema as it can. */
export class Validation {
  private readonly refinements: Refinements;

  constructor(readonly results: Results) {
    this.refinements = new Refinements(results);
  }

  /** Validates a whole form afresh. */
  begin(root: FormNode, validator: Validator): void {
    this.drop(root);
    const run = new SchemaRun(root, validator);
    root.validation = run;
    this.build(run, undefined);
  }

  /** Validates what a write to `node` can have changed. */
  update(node: FormNode, onlyRowsChanged = false): void {
    let owner: FormNode | undefined = node;
    while (owner && (!owner.validation || decidesForParent(owner))) owner = owner.parent;
    if (!owner) return;
    this.build(runAt(owner) as SchemaRun, node, onlyRowsChanged && owner === node);
    this.refinements.propagate(owner, node);
  }

  /** As `update`, for a row that was added at the end, without a look at the other rows. */
  appended(row: FormNode): void {
    const list = row.parent as FormNode;
    const run = runAt(list);
    if (run?.pieces?.split.kind !== 'list' || +row.key >= run.pieces.split.rows[1]) {
      this.update(list, true);
      return;
    }
    this.buildChild(run.pieces, row);
    collect(run.pieces, row);
    this.refinements.refine(run, list, list);
    this.refinements.propagate(list, list);
  }

  /** Runs parts of the schema again, though their values are the same. */
  retry(sources: Iterable<IssueSource>): void {
    for (const source of sources) {
      const { node } = source;
      const run = runAt(node);
      if (source === run) {
        const { severity, output } = run;
        run.input = NEVER_RUN;
        this.build(run, node);
        // Or else each of a thousand failures would run the refinements above it.
        if (severity !== run.severity || !same(output, run.output)) {
          this.refinements.propagate(node, node);
        }
      } else if (run?.pieces?.concludes && run.severity) {
        // Put together anew, in case it failed because a refinement had changed what it was given.
        const { severity } = run;
        this.build(run, node);
        if (severity !== run.severity) this.refinements.propagate(node, node);
      } else if (run?.pieces && source instanceof RefinementRun) {
        source.current = false;
        this.refinements.afterLateAnswer(node, undefined);
      }
    }
  }

  /** Withdraws the issues of the runs at and below `node`, and stops waiting for them. */
  drop(node: FormNode): void {
    const run = runAt(node);
    if (!run) return;
    node.validation = undefined;
    this.clear(run);
  }

  private clear(run: SchemaRun): void {
    this.results.withdraw(run);
    for (const refinement of run.refinements) this.results.withdraw(refinement);
    if (run.pieces) run.node.each((child) => this.drop(child));
    run.pieces = undefined;
    run.input = NEVER_RUN;
  }

  private build(run: SchemaRun, asker: FormNode | undefined, onlyRowsChanged = false): void {
    const { node } = run;
    const { inactive } = node.tree;
    if (inactive.size && inactive.has(node)) {
      this.clear(run);
      run.output = undefined;
      run.severity = SOUND;
      return;
    }
    const split = node.kind === 'leaf' ? undefined : splitFor(run);
    if (split !== run.pieces?.split) {
      this.clear(run);
      run.pieces = split && new Pieces(node, split);
    }
    if (run.pieces) this.runPieces(run, run.pieces, asker, onlyRowsChanged);
    else this.runWhole(run, asker);
  }

  private buildChild({ split }: Pieces, child: FormNode): void {
    child.validation ??= new SchemaRun(child, split.child(child.key));
    this.build(runAt(child) as SchemaRun, undefined);
  }

  private runPieces(
    run: SchemaRun,
    pieces: Pieces,
    asker: FormNode | undefined,
    onlyRowsChanged: boolean,
  ): void {
    const { node } = run;
    // Only refinements read an output.
    const isRead =
      pieces.refinements.length || (node.parent && runAt(node.parent)?.pieces?.assembled);
    pieces.restart(isRead ? (node.rows ? [] : {}) : undefined);
    for (const child of node.rows ?? this.judgedChildren(node, pieces.split)) {
      const known = runAt(child);
      // A tuple has a schema for each index.
      if (known && known.key !== child.key && pieces.split.keys.length) this.drop(child);
      if (!known || noteMove(known) || !onlyRowsChanged || !child.validation) {
        this.buildChild(pieces, child);
      }
      (runAt(child) as SchemaRun).counted = SOUND;
      collect(pieces, child);
    }
    this.refinements.refine(run, node, asker);
  }

  /** The children of an object that its schema has something to say of. */
  private judgedChildren(node: FormNode, { keys, otherKeys }: Split): readonly FormNode[] {
    const named = keys.map((key) => node.child(key));
    if (otherKeys !== 'judged') return named;
    const judged = new Set(named);
    node.each((child) => {
      if (child.value !== undefined) judged.add(child);
      else if (!judged.has(child)) this.drop(child);
    });
    return [...judged];
  }

  private runWhole(run: SchemaRun, asker: FormNode | undefined): void {
    const { node } = run;
    const { results } = this;
    const value = node.kind !== 'leaf' && node.tree.inactive.size ? activeValue(node) : node.read();
    if (value === run.input) return;
    run.input = value;

    const result = guarded(runValidator, results.onError, results.translate, run);
    if (result instanceof Promise) this.takeLater(run, result, asker);
    else {
      results.stopWaiting(run);
      this.take(run, result);
    }
  }

  private takeLater(run: SchemaRun, answer: Promise<Verdict>, asker: FormNode | undefined): void {
    const { node } = run;
    // A refinement may place its issue by the output, so a container that comes or goes can move it.
    const isContainer = node.kind !== 'leaf' || Object(run.output) === run.output;
    this.results.await(run, answer, asker ?? node, (verdict) => {
      this.take(run, verdict);
      if (isContainer) node.tree.structure++;
      this.refinements.propagate(node, asker);
    });
  }

  private take(run: SchemaRun, found: Verdict): void {
    const { node } = run;
    const verdict =
      node.definition.shape.type === 'text' ? found : refuseGuesses(node, found, this.results);
    run.output = verdict.value;
    run.severity = severityOf(verdict);
    this.results.raise(run, verdict.issues);
  }
}

const runValidator = (run: SchemaRun): Answer => run.validator.run(run.input, run);

/** Whether a write to `node` may have picked another branch of its parent, or taken a key away. */
function decidesForParent({ parent, key, value }: FormNode): boolean {
  const split = parent && runAt(parent)?.pieces?.split;
  if (!split || split.kind === 'list') return false;
  if (value === undefined && split.otherKeys === 'judged') return true;
  return split.chosenBy.length > 0 && split.chosenBy.includes(key as string);
}

/** Returns whether a row has moved with issues that have to be worded again. */
function noteMove(row: SchemaRun): boolean {
  const { node } = row;
  if (row.key === node.key) return false;
  row.key = node.key;
  if (!row.severity || !row.validator.traits.seesPath) return false;
  node.walk((inner) => {
    const run = runAt(inner);
    if (run?.issues.length) run.input = NEVER_RUN;
  });
  return true;
}

/** The split of a run's schema, if the value has the structure that it expects. */
function splitFor({ node, validator }: SchemaRun): Split | undefined {
  const split = validator.split((key) => node.find(key)?.read());
  if (split?.kind !== node.kind) return undefined;
  if (node.rows) {
    const { length } = node.rows;
    return length >= split.rows[0] && length <= split.rows[1] ? split : undefined;
  }
  if (split.otherKeys !== 'whole') return split;
  const known = new Set<unknown>(split.keys);
  const fits = node.children().every((child) => known.has(child.key) || !child.isPresent());
  return fits ? split : undefined;
}

/** A container's value without the keys that are hidden or disabled. */
function activeValue(node: FormNode): unknown {
  const value = node.read();
  if (isList(value)) return node.rows?.map(activeValue);
  if (!isRecord(value)) return value;
  const active = Object.keys(value).flatMap((key) => {
    const child = node.child(key);
    return node.tree.inactive.has(child) ? [] : [[key, activeValue(child)]];
  });
  return Object.fromEntries(active);
}
