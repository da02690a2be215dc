import type { FormErrors } from '../form/form.ts';
import { clone } from '../form/schema/complete.ts';
import type { FormNode } from '../form/tree/node.ts';
import { findNode, findSlot, nodeAt } from '../form/tree/resolve.ts';
import type { Tree } from '../form/tree/tree.ts';
import { expectCallback, expectThat } from '../store/options.ts';
import { report, type ErrorHandler } from '../store/report.ts';
import { isList, isRecord, NONE, same } from '../store/same.ts';

export interface AnyStep {
  readonly id: string;
  readonly fields?: readonly string[] | undefined;
  readonly when?: ((values: never) => unknown) | undefined;
}

function isWithin(path: string, outer: string): boolean {
  return `${path}.`.startsWith(`${outer}.`);
}

/** Which steps the values lead through, and which fields that leaves out of the form. */
export class Route {
  /** The steps that are not skipped. */
  ids: readonly string[] = NONE;
  private excluded: readonly FormNode[] = NONE;
  /** The top-level nodes that a `when` has read, with the values that it saw. */
  private readonly seen = new Map<FormNode, unknown>();
  private width: number | undefined;
  /** A path through a row leads to another node whenever the rows move. */
  private readonly namesRows: boolean;

  constructor(
    private readonly tree: Tree,
    private readonly steps: readonly AnyStep[],
    private readonly onError: ErrorHandler,
  ) {
    expectSteps(steps, tree.root);
    this.namesRows = steps.some(({ fields }) => fields?.some((path) => /(^|\.)\d/.test(path)));
  }

  /** Whether a change to the values can have changed the route. Most keystrokes cannot. */
  get outdated(): boolean {
    if (this.namesRows || this.width !== this.tree.root.named?.size) return true;
    for (const [node, value] of this.seen) if (node.read() !== value) return true;
    return false;
  }

  /** Asks each `when` again. If all say no, `fallback` stays, since there must be a step. */
  update(fallback: string): void {
    const { steps } = this;
    this.seen.clear();
    const values = steps.some(({ when }) => when) && this.watchedValues();
    const open = steps.filter(({ when }) => {
      try {
        return !when || when(values as never);
      } catch (error) {
        report(error, this.onError);
        return true;
      }
    });
    const ids = open.length ? open.map(({ id }) => id) : [fallback];
    if (!same(ids, this.ids)) this.ids = ids;

    const wanted = ids.flatMap((id) => this.fieldsOf(id));
    const unwanted = (node: FormNode): FormNode[] => {
      const { path } = node;
      if (wanted.some((other) => isWithin(path, other))) return [];
      return wanted.some((other) => isWithin(other, path)) ? node.all().flatMap(unwanted) : [node];
    };
    const skipped = steps.filter(({ id }) => !ids.includes(id));
    this.exclude(skipped.flatMap(({ id }) => this.nodesOf(id)).flatMap(unwanted));
    this.width = this.tree.root.named?.size;
  }

  exclude(nodes: readonly FormNode[]): void {
    const { tree, excluded } = this;
    if (same(nodes, excluded)) return;
    this.excluded = nodes;
    tree.batch(() => {
      tree.exclude(nodes, 1);
      tree.exclude(excluded, -1);
    });
  }

  /** The place of a step among all of them, skipped or not, or -1. */
  rank(id: string): number {
    return this.steps.findIndex((step) => step.id === id);
  }

  /** The nearest step on the route that comes before or after `id`. */
  beside(id: string, side: 'before' | 'after'): string | undefined {
    const rank = this.rank(id);
    return side === 'after'
      ? this.ids.find((other) => this.rank(other) > rank)
      : this.ids.findLast((other) => this.rank(other) < rank);
  }

  /** The nodes of a step's fields. A row that is not there has none. */
  nodesOf(id: string): FormNode[] {
    return this.fieldsOf(id).flatMap((path) => {
      const node = findNode(this.tree.root, path);
      return node instanceof RangeError ? [] : [node];
    });
  }

  /** The first step with one of these errors on a field of its own, or on the object around one. */
  firstWith(errors: FormErrors): string | undefined {
    const paths = Object.keys(errors);
    return this.ids.find((id) =>
      this.fieldsOf(id).some((field) =>
        paths.some((path) => isWithin(path, field) || isWithin(field, path)),
      ),
    );
  }

  private fieldsOf(id: string): readonly string[] {
    return this.steps[this.rank(id)]?.fields ?? NONE;
  }

  /** The values, copied only where they are read, which is noted in `seen`. */
  private watchedValues(): unknown {
    const { root } = this.tree;
    const read = (node: FormNode): unknown => {
      this.seen.set(node, node.read());
      return clone(node.read());
    };
    if (root.kind !== 'object') return read(root);
    const values = {};
    root.each((node) => {
      Object.defineProperty(values, node.key, { enumerable: true, get: () => read(node) });
    });
    return values;
  }
}

function expectSteps(steps: readonly AnyStep[], root: FormNode): void {
  const given: unknown = steps;
  expectThat(isList(given) && given.length > 0, 'The steps', 'an array of one or more', given);
  const ids = new Set<string>();
  for (const step of steps) {
    expectThat(isRecord(step), 'A step', 'an object with an id', step);
    const { id, fields = NONE, when } = step;
    expectThat(typeof id === 'string', "A step's id", 'a string', id);
    if (ids.has(id)) throw new RangeError(`Two steps have the id "${id}". Give each its own.`);
    ids.add(id);
    expectCallback(when, `The when of "${id}"`);
    expectThat(isList(fields), `The fields of "${id}"`, 'an array of paths', fields);
    // `nodeAt` words the error, but would also refuse a row that is yet to be added.
    for (const path of fields) {
      if (typeof path !== 'string' || !findSlot(root.slot, path)) nodeAt(root, path);
    }
  }
}
