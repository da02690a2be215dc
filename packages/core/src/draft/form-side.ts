import type { FormNode } from '../form/tree/node.ts';
import type { Tree } from '../form/tree/tree.ts';
import { store, storePartial } from '../form/tree/write.ts';
import { isList, isRecord, own, same } from '../store/same.ts';
import { applyEdit, mergeValues } from './apply.ts';
import { diffValues } from './diff.ts';
import { filterEdit, isBare, isFields, joinEdits, type Edit, type Key } from './edit.ts';
import type { Content } from './format.ts';

/**
 * The restored edits that the user has not touched since. Until `load` brings what they were made
 * to, the form cannot show them all: a cleared field looks like one that starts empty.
 */
export interface Held {
  readonly edits: Edit;
  /** The values and the initial values when `edits` was last brought up to date. */
  readonly values: unknown;
  readonly initial: unknown;
}

/** Takes a draft's content from a form, and puts it back. */
export class FormSide {
  constructor(
    private readonly tree: Tree,
    private readonly skipped: (pattern: string) => void,
  ) {}

  capture(): Content {
    const { root, step } = this.tree;
    this.releaseTouched();
    const edits = diffValues(root.slot, root.read(), root.initial, this.skipped);
    return { edits: joinEdits(undefined, this.tree.held?.edits, edits).joined, step };
  }

  /** Returns whether it changed anything. */
  restore({ edits, step }: Content): boolean {
    const { tree } = this;
    const { root } = tree;
    const [before, moved] = [root.read(), tree.step !== undefined];
    // The form has them already if an earlier draft of its own stored them, as when an effect reruns.
    const present = same(edits, this.capture().edits);
    tree.batch(() => {
      if (present) return;
      const restored = applyEdit(edits, root.initial);
      if (edits !== undefined) this.write(mergeValues(root.initial, before, restored));
      this.hold(whereSame(edits, before, root.initial));
    });
    if (moved || step === undefined) return present ? !!tree.held : !same(before, root.read());
    tree.step = step;
    tree.notices?.emit('step.restored');
    return true;
  }

  /** Call before a load, which would pass for the user's doing afterwards. */
  releaseTouched(): void {
    const { held, root } = this.tree;
    if (held) this.hold(whereSame(held.edits, root.read(), held.values));
  }

  /** Makes the held edits again, to the values that have just been loaded. */
  loaded(): void {
    const { held, root } = this.tree;
    if (!held) return;
    const { edits, initial } = held;
    this.write(pick(edits, applyEdit(edits, root.initial)));
    this.hold(whereSame(edits, root.initial, initial));
  }

  release(): void {
    this.tree.held = undefined;
  }

  /** The steps may hear of a reset only after the draft has saved. */
  reset(): void {
    this.release();
    this.tree.step = undefined;
  }

  private hold(edits: Edit | undefined): void {
    const { root } = this.tree;
    this.tree.held =
      edits === undefined ? undefined : { edits, values: root.read(), initial: root.initial };
  }

  private write(values: unknown): void {
    const { root } = this.tree;
    storePartial(root, values);
    clear(root, values);
  }
}

/** The edits at whose place `a` and `b` agree. A list is taken or left whole. */
function whereSame(edits: Edit | undefined, a: unknown, b: unknown): Edit | undefined {
  const inList = (path: readonly Key[]): boolean => path.some((key) => typeof key === 'number');
  return filterEdit(
    edits,
    (path, edit) =>
      inList(path) ||
      (isFields(edit) && !isBare(edit)) ||
      same(path.reduce(own, a), path.reduce(own, b)),
  );
}

/** The part of `values` that `edit` speaks of. */
function pick(edit: Edit, values: unknown): unknown {
  if (!isFields(edit)) return values;
  return Object.fromEntries(
    Object.entries(edit.fields).map(([key, inner]) => [key, pick(inner, own(values, key))]),
  );
}

/** A write fills `undefined` with the schema's default, but the user had emptied that. */
function clear(node: FormNode, value: unknown): void {
  if (!isRecord(value) && !isList(value)) return;
  for (const [key, inner] of Object.entries(value)) {
    const child = node.find(key);
    if (!child) continue;
    if (inner !== undefined) clear(child, inner);
    else if (!node.rows && child.read() !== undefined) store(child, undefined, false);
  }
}
