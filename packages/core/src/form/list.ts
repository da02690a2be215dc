import { Emitter } from '../store/emitter.ts';
import { expectThat } from '../store/options.ts';
import { isList, NONE, own, same } from '../store/same.ts';
import type { Store, Subscription } from '../store/store.ts';
import type { PartialValues } from './paths.ts';
import { blank, complete } from './schema/complete.ts';
import type { FormNode } from './tree/node.ts';
import { revalidate } from './tree/validation.ts';
import { assign, compare, createRow, recount, setRows } from './tree/values.ts';
import { store } from './tree/write.ts';

/** The state of a {@link List}. Editing a row leaves it alone. */
export interface ListSnapshot {
  /** One key for each row, which stays with the row when it moves. */
  readonly keys: readonly string[];
}

/**
 * The rows of a list in a form. A row takes its fields along, with their errors, touched state and
 * pending checks. What a new row leaves out starts blank. Call the methods on the list: they are
 * not bound.
 */
export interface List<Row> extends Store<ListSnapshot> {
  /** Where the list is in its form now. */
  readonly path: string;
  append(row?: PartialValues<Row>): void;
  insert(index: number, row?: PartialValues<Row>): void;
  remove(index: number): void;
  /** Takes the row at `from` out and puts it back so that it is at `to`. */
  move(from: number, to: number): void;
  swap(a: number, b: number): void;
  /** Replaces all the rows with new ones. */
  replace(rows: readonly PartialValues<Row>[]): void;
  /** Replaces one row with a new one. */
  replace(index: number, row: PartialValues<Row>): void;
}

export class ListCell implements List<unknown> {
  private readonly emitter: Emitter<ListSnapshot>;
  private snapshot: ListSnapshot = { keys: NONE };
  private published: ListSnapshot;
  private described: readonly FormNode[] = NONE;

  constructor(private readonly node: FormNode) {
    const { type, shape } = node.slot;
    if (!/list|unknown|mixed/.test(type) || shape.keys.length) {
      throw new TypeError(`"${node.path}" is no list. Use form.field() for it.`);
    }
    this.emitter = new Emitter(node.tree.options.onError);
    this.settle();
    this.published = this.snapshot;
    if (node.tree.ended) this.end();
  }

  // Vue leaves an object with a tag of its own out of its deep proxies.
  get [Symbol.toStringTag](): string {
    return 'List';
  }

  get path(): string {
    return this.node.path;
  }

  private get rows(): readonly FormNode[] {
    return this.node.rows ?? NONE;
  }

  getSnapshot(): ListSnapshot {
    return this.snapshot;
  }

  subscribe(listener: (snapshot: ListSnapshot) => void, onEnd?: () => void): Subscription {
    return this.emitter.subscribe(listener, onEnd);
  }

  append(row?: unknown): void {
    this.insert(this.rows.length, row);
  }

  insert(index: number, row?: unknown): void {
    this.expectIndex(index, 1);
    this.change([row], (rows, fresh) => rows.toSpliced(index, 0, ...fresh));
  }

  remove(index: number): void {
    this.expectIndex(index);
    this.change([], (rows) => rows.toSpliced(index, 1));
  }

  move(from: number, to: number): void {
    this.expectIndex(from);
    this.expectIndex(to);
    this.change([], (rows) => rows.toSpliced(from, 1).toSpliced(to, 0, rows[from] as FormNode));
  }

  swap(a: number, b: number): void {
    this.expectIndex(a);
    this.expectIndex(b);
    this.change([], (rows) => rows.with(a, rows[b] as FormNode).with(b, rows[a] as FormNode));
  }

  replace(target: number | readonly unknown[], row?: unknown): void {
    if (typeof target === 'number') {
      this.expectIndex(target);
      this.change([row], (rows, fresh) => rows.toSpliced(target, 1, ...fresh));
    } else {
      expectThat(isList(target), 'The rows', 'an array', target);
      this.change(target, (_, fresh) => fresh);
    }
  }

  settle(): void {
    const { rows } = this;
    if (rows === this.described) return;
    this.described = rows;
    const keys = rows.map((row) => row.id ?? '');
    if (!same(keys, this.snapshot.keys)) this.snapshot = { keys };
  }

  publish(): void {
    if (this.snapshot !== this.published) this.emitter.emit((this.published = this.snapshot));
    if (this.node.removed) this.end();
  }

  end(): void {
    this.emitter.end();
  }

  private expectIndex(index: number, beyond = 0): void {
    const { length } = this.rows;
    if (Number.isInteger(index) && index >= 0 && index < length + beyond) return;
    throw new RangeError(`"${this.path}" has no index ${index}: its length is ${length}.`);
  }

  /** Makes a row of each of `values`, and lets `arrange` put the old and the new rows in order. */
  private change(
    values: readonly unknown[],
    arrange: (rows: readonly FormNode[], fresh: FormNode[]) => FormNode[],
  ): void {
    const { node } = this;
    if (this.emitter.ended) return;
    const slot = node.slot.child(0);
    const completed = Array.from(values, (value) =>
      complete(slot, value === undefined ? blank(slot.shape) : value),
    );
    node.tree.batch(() => {
      if (!node.rows) store(node, [], false);
      const fresh = completed.map((value, index) => {
        const row = createRow(node, index);
        assign(row, value);
        row.rebaseAll();
        return row;
      });
      setRows(node, arrange(this.rows, fresh));
      recount(node);
      for (const row of fresh) compare(row, own(node.saved, row.key));
      for (const row of this.rows) {
        const saved = own(node.saved, row.key);
        if (saved !== row.saved) compare(row, saved);
      }
      revalidate(node, fresh);
    });
  }
}
