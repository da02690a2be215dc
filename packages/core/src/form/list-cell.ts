import { blank, complete } from '../definition/complete.ts';
import { Emitter } from '../store/emitter.ts';
import { ObservableBase } from '../store/observable.ts';
import { expectThat } from '../store/options.ts';
import { isList, NONE, own, same } from '../store/same.ts';
import type { Listener, Subscription } from '../store/store.ts';
import type { ChangeOrigin } from './changes.ts';
import type { List, ListSnapshot } from './list.ts';
import type { FormState } from './state.ts';
import { assign, createRow, pushRow, setRows } from './values/assign.ts';
import { compare, rebaseAll, recount, recountAround } from './values/dirty.ts';
import { formerRow } from './values/former-row.ts';
import type { FormNode } from './values/node.ts';
import { store } from './values/store.ts';
import { change } from './writes.ts';

const keysOf = (rows: readonly FormNode[]): string[] => rows.map((row) => row.id ?? '');

export class ListCell extends ObservableBase<ListSnapshot> implements List<unknown> {
  private readonly emitter: Emitter<ListSnapshot>;
  private snapshot: ListSnapshot = { keys: NONE };
  private published: ListSnapshot;
  /** The rows that the snapshot is of. That array changes only by growing at its end. */
  private described: readonly FormNode[] = NONE;
  private describedLength = 0;
  private mostRows = 0;
  private formerRows: FormNode[] | undefined;

  constructor(
    private readonly form: FormState,
    private readonly node: FormNode,
  ) {
    super();
    const { type, keys, shape } = node.definition;
    if (!/list|unknown|mixed/.test(type) || keys.length || shape.collection) {
      throw new TypeError(`"${node.path}" is no list. Use form.field() for it.`);
    }
    this.emitter = new Emitter(form.options.onError);
    this.settle();
    this.published = this.snapshot;
    if (form.ended || node.removed) this.end();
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

  subscribe(listener: Listener<ListSnapshot>, onEnd?: () => void): Subscription {
    return this.emitter.subscribe(listener, onEnd);
  }

  append(value?: unknown): void {
    this.withRows([value], 'user', (fresh) => {
      const row = fresh[0] as FormNode;
      pushRow(this.node, row);
      this.form.validation.appended(row);
    });
  }

  insert(index: number, row?: unknown): void {
    this.expectIndex(index, 1);
    if (index === this.rows.length) this.append(row);
    else this.arrange([row], (rows, fresh) => rows.toSpliced(index, 0, ...fresh));
  }

  remove(index: number): void {
    this.expectIndex(index);
    this.arrange([], (rows) => rows.toSpliced(index, 1));
  }

  move(from: number, to: number): void {
    this.expectIndex(from);
    this.expectIndex(to);
    this.arrange([], (rows) => rows.toSpliced(from, 1).toSpliced(to, 0, rows[from] as FormNode));
  }

  swap(a: number, b: number): void {
    this.expectIndex(a);
    this.expectIndex(b);
    this.arrange([], (rows) => rows.with(a, rows[b] as FormNode).with(b, rows[a] as FormNode));
  }

  replace(target: number | readonly unknown[], row?: unknown): void {
    if (typeof target === 'number') {
      this.expectIndex(target);
      this.arrange([row], (rows, fresh) => rows.toSpliced(target, 1, ...fresh));
    } else {
      expectThat(isList(target), 'The rows', 'an array', target);
      this.arrange(target, (_, fresh) => fresh, 'program');
    }
  }

  /** A deferred render still has older keys, and asks for a row at an index that has gone. */
  formerRowAt(index: number): FormNode | undefined {
    if (index >= this.mostRows) return undefined;
    return ((this.formerRows ??= [])[index] ??= formerRow(this.node, index));
  }

  settle(): void {
    const { rows, described, describedLength } = this;
    const { length } = rows;
    this.described = rows;
    this.describedLength = length;
    this.mostRows = Math.max(this.mostRows, length);
    if (rows !== described) {
      const keys = keysOf(rows);
      if (!same(keys, this.snapshot.keys)) this.snapshot = { keys };
    } else if (length !== describedLength) {
      // Written out when read, so that appending many rows one by one stays linear.
      let keys: readonly string[] | undefined;
      this.snapshot = {
        get keys() {
          return (keys ??= keysOf(rows.slice(0, length)));
        },
      };
    }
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

  /** Makes a row of each of `values`, and lets `order` put the old and the new rows in order. */
  private arrange(
    values: readonly unknown[],
    order: (rows: readonly FormNode[], fresh: FormNode[]) => FormNode[],
    origin: ChangeOrigin = 'user',
  ): void {
    const { node } = this;
    this.withRows(values, origin, (fresh) => {
      setRows(node, order(this.rows, fresh));
      for (const row of this.rows) {
        const initial = own(node.initialHere, row.key);
        if (initial !== row.initialHere) compare(row, initial);
      }
      this.form.validation.update(node, true);
    });
  }

  /** Makes one change to the list, in which `place` gets a new row for each of `values`. */
  private withRows(
    values: readonly unknown[],
    origin: ChangeOrigin,
    place: (fresh: FormNode[]) => void,
  ): void {
    const { form, node } = this;
    if (this.emitter.ended) return;
    const definition = node.definition.child(0);
    const completed = Array.from(values, (value) =>
      complete(definition, value === undefined ? blank(definition.shape) : value),
    );
    change(form, origin, () => {
      if (!node.rows) form.stored(store(node, [], false));
      const fresh = completed.map((value, index) => {
        const row = createRow(node, this.rows.length + index);
        assign(row, value);
        return row;
      });
      place(fresh);
      form.logic.update();
      for (const row of fresh) {
        rebaseAll(row);
        compare(row, own(node.initialHere, row.key));
      }
      recount(node);
      recountAround(node);
    });
  }
}
