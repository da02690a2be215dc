import { guarded } from '../../schema/standard.ts';
import type { Split, Validator, Verdict } from '../../schema/validator.ts';
import { isList, isRecord } from '../../store/same.ts';
import type { IssueSource } from '../errors/node-errors.ts';
import type { FormNode } from '../values/node.ts';
import { refine } from './refinements.ts';
import type { Results } from './results.ts';
import { NEVER_RUN, RefinementRun, runAt, SchemaRun, type Pieces } from './runs.ts';

/** Keeps the schema's verdict up to date, by running as little of the schema as it can. */
export class Validation {
  constructor(readonly results: Results) {}

  /** Validates a whole form with a schema that it has not had before. */
  begin(root: FormNode, validator: Validator): void {
    this.drop(root);
    const run = new SchemaRun(root, validator);
    root.validation = run;
    this.build(run, undefined);
  }

  /** Validates what a write to `node` can have changed. `fresh` limits a list to its new rows. */
  update(node: FormNode, fresh?: readonly FormNode[]): void {
    let owner: FormNode | undefined = node;
    while (owner && !owner.validation) owner = owner.parent;
    if (!owner) return;
    this.build(runAt(owner) as SchemaRun, node, owner === node ? fresh : undefined);
    this.propagate(owner, node);
  }

  /** As `update`, for a row that was added at the end, without a look at the other rows. */
  appended(row: FormNode): void {
    const list = row.parent as FormNode;
    const run = runAt(list);
    if (run?.pieces?.split.kind !== 'list') {
      this.update(list, [row]);
      return;
    }
    this.buildChild(run.pieces, row);
    this.collect(run, row);
    refine(this.results, run, list, list, true);
    this.propagate(list, list);
  }

  /** Runs parts of the schema again, though their values are the same. */
  retry(sources: Iterable<IssueSource>): void {
    for (const source of sources) {
      const { node } = source;
      const run = runAt(node);
      if (source === run) {
        run.input = NEVER_RUN;
        this.update(node);
      } else if (run && source instanceof RefinementRun) {
        source.current = false;
        refine(this.results, run, undefined, undefined, true);
      }
    }
  }

  /** Runs every part again. */
  renew(root: FormNode): void {
    root.walk((node) => {
      const run = runAt(node);
      if (run) run.input = NEVER_RUN;
    });
    this.build(runAt(root) as SchemaRun, undefined);
  }

  /** Withdraws the issues of the runs at and below `node`, and stops waiting for them. */
  drop(node: FormNode): void {
    const run = runAt(node);
    if (!run) return;
    node.validation = undefined;
    this.clear(run);
  }

  private clear(run: SchemaRun): void {
    for (const part of [run, ...run.refinements]) this.results.withdraw(part);
    if (run.pieces) run.node.each((child) => this.drop(child));
    run.pieces = undefined;
    run.input = NEVER_RUN;
  }

  private build(run: SchemaRun, asker: FormNode | undefined, fresh?: readonly FormNode[]): void {
    const { node } = run;
    const { inactive } = node.tree;
    if (inactive.size && inactive.has(node)) {
      this.clear(run);
      run.output = undefined;
      run.typed = true;
      return;
    }
    const split = node.kind === 'leaf' ? undefined : splitFor(run);
    if (split !== run.pieces?.split) {
      this.clear(run);
      const refinements = split?.refinements.map((_, rank) => new RefinementRun(node, rank));
      run.pieces = split && refinements && { split, refinements, untyped: undefined };
      fresh = undefined;
    }
    if (run.pieces) this.runPieces(run, run.pieces, asker, fresh);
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
    fresh?: readonly FormNode[],
  ): void {
    const { node } = run;
    const children = node.rows ?? pieces.split.keys.map((key) => node.child(key));
    // Only refinements read an output.
    const isRead = pieces.refinements.length > 0 || !!(node.parent && runAt(node.parent)?.output);
    run.output = isRead ? (node.rows ? [] : {}) : undefined;
    for (const child of fresh ?? children) this.buildChild(pieces, child);
    pieces.untyped = undefined;
    run.typed = true;
    for (const child of children) this.collect(run, child);
    refine(this.results, run, node, asker, true);
  }

  private runWhole(run: SchemaRun, asker: FormNode | undefined): void {
    const { node, validator } = run;
    const { results } = this;
    const value = node.kind !== 'leaf' && node.tree.inactive.size ? activeValue(node) : node.read();
    if (value === run.input) return;
    run.input = value;

    const inObject = node.parent?.kind === 'object';
    const result = guarded(() => validator.run(value, inObject), results.onError);
    if (!(result instanceof Promise)) {
      results.stopWaiting(run);
      this.take(run, result);
      return;
    }
    // A refinement may place its issue by the output, so a container that comes or goes can move it.
    const isContainer = node.kind !== 'leaf' || Object(run.output) === run.output;
    results.await(run, result, asker ?? node, (verdict) => {
      this.take(run, verdict);
      if (isContainer) node.tree.structure++;
      this.propagate(node, asker);
    });
  }

  private take(run: SchemaRun, { value, typed, issues }: Verdict): void {
    run.output = value;
    run.typed = !!typed;
    this.results.raise(run, issues);
  }

  /** Takes a child's result into that of its container. */
  private collect(container: SchemaRun, child: FormNode): void {
    const { typed, output } = runAt(child) as SchemaRun;
    const pieces = container.pieces as Pieces;
    if (!typed) (pieces.untyped ??= new Set()).add(child);
    else pieces.untyped?.delete(child);
    container.typed = !pieces.untyped?.size;

    const outputs = container.output as Record<string, unknown> | undefined;
    if (!outputs) return;
    if (output !== undefined || (child.isPresent() && !child.inactive)) outputs[child.key] = output;
    else Reflect.deleteProperty(outputs, child.key);
  }

  /** Carries the new result of `changed` up to the root, through the refinements that read it. */
  private propagate(changed: FormNode, asker: FormNode | undefined): void {
    for (let child = changed; child.parent; child = child.parent) {
      const container = runAt(child.parent) as SchemaRun;
      const wasTyped = container.typed;
      this.collect(container, child);
      refine(this.results, container, changed, asker, wasTyped !== container.typed);
    }
  }
}

/** The split of a run's schema, if the value has the structure that it expects. */
function splitFor({ node, validator }: SchemaRun): Split | undefined {
  const split = validator.split();
  if (split?.kind !== node.kind) return undefined;
  if (split.ignoresOtherKeys) return split;
  const known = new Set<unknown>(split.keys);
  const fits = node.children().every((child) => known.has(child.key) || child.read() === undefined);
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
