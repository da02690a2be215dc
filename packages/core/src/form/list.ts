import type { PartialValues } from '../definition/paths.ts';
import type { ObservableStore } from '../store/store.ts';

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
export interface List<Row> extends ObservableStore<ListSnapshot> {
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
