import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Held } from '../../draft/form-side.ts';
import type { Emitter } from '../../store/emitter.ts';
import { NONE } from '../../store/same.ts';
import type { Cleanup, StoreOptions } from '../../store/store.ts';
import type { Notice } from '../link.ts';
import { blank, completeForm } from '../schema/complete.ts';
import type { Slot } from '../schema/slot.ts';
import { ErrorIndex } from './error-index.ts';
import { FormNode } from './node.ts';
import { validateAll } from './validation.ts';
import { assign, compare } from './values.ts';
import { store } from './write.ts';

/**
 * A form's nodes, and the counts over them. Every change is a batch: the nodes that it reaches are
 * queued, then all settled, then all published, so no listener sees half of a change.
 */
export class Tree {
  readonly root: FormNode;
  readonly errors = new ErrorIndex();
  readonly exclusions = new Set<FormNode>();
  /** How many nodes differ from the initial values. */
  dirty = 0;
  /** How many fields, and how many parts of the schema, have yet to answer. */
  checks = 0;
  jobs = 0;
  /** Goes up with each change that `onChange` tells of. */
  revision = 0;
  rowCount = 0;
  /** Goes up with each change that is more than a new value in a leaf. */
  structure = 0;
  /** The schema first runs when the form is first used, so that creating one calls nothing. */
  started = false;
  ended = false;
  /** Some field is secret, or has been. */
  hasSecret = false;
  /** The slots that have turned secret since the form was made. */
  marked: Slot[] | undefined;
  /** Made by the first draft or steps to listen. */
  notices: Emitter<Notice> | undefined;
  /** The current step, unless it is the first. Steps and drafts meet here, in either order. */
  step: string | undefined;
  /** What a draft has restored. It is kept here for the form's next draft. */
  held: Held | undefined;
  private readonly queue: (FormNode | undefined)[] = [];
  private queued = 0;
  private settled = 0;
  private depth = 0;
  private publishing = 0;
  private settledStructure = 0;
  private readonly waiters = new Set<() => void>();

  constructor(
    slot: Slot,
    readonly schema: StandardSchemaV1,
    initial: unknown,
    readonly options: StoreOptions,
    private readonly onSettled?: () => void,
  ) {
    this.root = new FormNode(this, slot, '');
    assign(this.root, completeForm(slot, initial));
    this.rebase(this.root);
  }

  get valid(): boolean {
    return !this.errors.nodes.length && !this.checks && !this.jobs;
  }

  /** Whether this batch has changed the structure. */
  get restructured(): boolean {
    return this.structure !== this.settledStructure;
  }

  enqueue(node: FormNode): void {
    this.queue[this.queued++] = node;
  }

  batch(work?: () => void): void {
    this.open();
    try {
      work?.();
    } finally {
      this.close();
    }
  }

  /** A batch without a closure, for the keystroke's sake. */
  write(node: FormNode, value: unknown, byUser: boolean): void {
    this.open();
    try {
      node.enqueue();
      store(node, value, byUser);
    } finally {
      this.close();
    }
  }

  /** Makes the values at and below `top` their fields' initial ones. */
  rebase(top: FormNode): void {
    top.rebaseAll();
    compare(top, top.parent ? top.saved : top.read());
    this.revision++;
  }

  reset(top: FormNode, value: unknown): void {
    this.batch(() => {
      // In an object that the user has made, a reset is the same as emptying the field.
      const made = value === undefined && top.parent?.kind === 'object' && !top.parent.initial;
      store(top, made ? blank(top.slot.shape) : value, made);
      this.rebase(top);
      top.walk((node) => {
        node.revealed = false;
        node.setServerErrors(NONE);
        if (!node.field) return;
        node.sync(node.field);
        node.field.forget();
        node.enqueue();
      });
    });
  }

  /** Adds an exclusion to each of `nodes`, or takes one away. */
  exclude(nodes: readonly FormNode[], change: 1 | -1): void {
    this.batch(() => {
      for (const top of nodes) {
        if ((top.exclusions += change)) this.exclusions.add(top);
        else this.exclusions.delete(top);
        top.walk((node) => node.enqueue());
      }
    });
  }

  markSecret(slot: Slot): void {
    this.batch(() => {
      slot.markSecret();
      this.hasSecret = true;
      (this.marked ??= []).push(slot);
      this.revision++;
      this.conceal(this.root, slot);
    });
    this.notices?.emit('secret');
  }

  /** Shows the errors at and below `scope`, and calls back once nothing there is pending. */
  whenChecked(scope: readonly FormNode[], done: (valid: boolean) => void): Cleanup {
    const all = (test: (node: FormNode) => unknown): FormNode[] => {
      const found: FormNode[] = [];
      for (const top of scope) top.walk((node) => test(node) && found.push(node));
      return found;
    };
    let busy: FormNode[] = [];
    let revision: number;
    const stop = (): void => void this.waiters.delete(waiter);
    const hurry = (): void =>
      this.batch(() => {
        for (const top of scope) top.walk((node) => node.excluded || node.hurry());
        revision = this.revision;
        this.waiters.add(waiter);
      });
    const waiter = (): void => {
      if (!this.ended) {
        if (this.jobs) return;
        // Each answer comes here, so the scope is only searched when those known of are all in.
        while (busy.at(-1)?.busy === false) busy.pop();
        if (this.checks && !busy.length) busy = all((node) => node.busy);
        if (busy.length) return;
        if (revision !== this.revision) {
          // Meanwhile the user may have added a row, or begun a composition.
          hurry();
          return;
        }
      }
      stop();
      const failed = this.valid ? NONE : all((node) => node.listed.length || node.busy);
      // An asynchronous schema may have put errors on nodes that did not exist before.
      if (failed.length) this.batch(() => failed.forEach((node) => node.reveal()));
      done(!this.jobs && !failed.length);
    };
    hurry();
    return stop;
  }

  validate(scope: readonly FormNode[]): Promise<boolean> {
    return new Promise((resolve) => this.whenChecked(scope, resolve));
  }

  end(): void {
    this.ended = true;
    this.root.walk((node) => {
      node.field?.dispose();
      node.list?.end();
    });
    this.batch();
  }

  /** Visits only the nodes on the way to `slot`, so that binding many secrets stays linear. */
  private conceal(root: FormNode, slot: Slot): void {
    const nodesAt = ({ parent, name }: Slot): readonly FormNode[] =>
      parent
        ? nodesAt(parent).flatMap((node) => (name === '*' ? node.all() : (node.find(name) ?? [])))
        : [root];
    for (const top of nodesAt(slot)) {
      top.walk((node) => {
        node.field?.conceal();
        node.enqueue();
      });
    }
  }

  private open(): void {
    this.depth++;
    if (this.started) return;
    this.started = true;
    // Before the first write, so that their checks see it as one.
    for (const node of this.queue) node?.neededField();
    validateAll(this.root, this.schema);
  }

  private close(): void {
    if (this.depth > 1) {
      this.depth--;
      return;
    }
    // One array serves all batches. That of a listener takes its place after the one being published.
    const { queue, settled: from } = this;
    try {
      // Settling can queue more.
      while (this.settled < this.queued) queue[this.settled++]?.settle();
    } finally {
      this.depth = 0;
      this.settledStructure = this.structure;
    }
    const to = this.settled;
    this.publishing++;
    for (let at = from; at < to; at++) {
      const node = queue[at];
      queue[at] = undefined;
      node?.list?.publish();
      node?.field?.publish();
    }
    if (this.queued === to) this.queued = this.settled = from;
    this.onSettled?.();
    // A submission goes on only once the listeners have made all their writes.
    if (!--this.publishing && this.waiters.size) for (const waiter of this.waiters) waiter();
  }
}
