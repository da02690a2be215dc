import { Emitter } from '../store/emitter.ts';
import type { ErrorHandler } from '../store/report.ts';
import type { FormNode } from './values/node.ts';

/**
 * Who made a change. `user` is a field's `input` or an operation on a list's rows, and `program` is
 * any other write.
 */
export type ChangeOrigin = 'user' | 'program' | 'load' | 'reset';

/** What `onChange` tells. */
export interface FormChange {
  /**
   * The leaves or lists that changed, derived ones too. It is empty if only the initial values
   * did, or a field has turned secret.
   */
  readonly paths: readonly string[];
  readonly origin: ChangeOrigin;
}

/**
 * What an add-on may need to know of a form, and no snapshot tells. `loading` and `loaded` come
 * before and after a `load` takes effect, in one batch with it. `refused` takes back the last
 * `submitted`. `saved` is a server's yes to values that an add-on has sent. After `secret`,
 * another field is one.
 */
export type FormEvent =
  'loading' | 'loaded' | 'reset' | 'submitted' | 'refused' | 'saved' | 'secret';

/** Collects what a batch changes, and tells of it afterwards. */
export class Changes {
  /** Goes up with each change that `onChange` tells of. */
  revision = 0;
  /** That of the batch's first write. */
  origin: ChangeOrigin | undefined;
  readonly emitter: Emitter<FormChange>;
  private nodes: FormNode[] = [];
  private closedAt = 0;
  /** A field's listener may make a change before the one that it heard of has been told. */
  private readonly untold: FormChange[] = [];

  constructor(onError: ErrorHandler) {
    this.emitter = new Emitter(onError);
  }

  /** @param node - None, if no value has changed. */
  note(node?: FormNode): void {
    this.revision++;
    if (node && this.emitter.observed) this.nodes.push(node);
  }

  /** Forgets what has been noted, as being no change but how the form began. */
  discard(): void {
    this.closedAt = this.revision;
    this.nodes = [];
  }

  close(): void {
    const { origin = 'program' } = this;
    this.origin = undefined;
    if (this.closedAt === this.revision) return;
    this.closedAt = this.revision;
    if (this.emitter.observed) this.untold.push({ paths: pathsOf(this.nodes), origin });
    if (this.nodes.length) this.nodes = [];
  }

  publish(): void {
    while (this.untold.length) this.emitter.emit(this.untold.shift() as FormChange);
  }
}

/** A list stands for all that is in it, and an object that came or went gives way to its leaves. */
function pathsOf(nodes: readonly FormNode[]): string[] {
  if (nodes.length === 1) return nodes.map(pathTo);
  const changed = new Set(nodes.filter(({ removed }) => !removed));
  for (const node of [...changed]) {
    for (let above = node.parent; above; above = above.parent) {
      if (!above.rows) changed.delete(above);
      else if (changed.has(above)) changed.delete(node);
    }
  }
  return [...new Set(Array.from(changed, pathTo))];
}

/** A key with a dot in it has no path, so its object stands for it. */
function pathTo(node: FormNode): string {
  let reachable = node;
  for (let at = node; at.parent; at = at.parent) {
    if (typeof at.key === 'string' && at.key.includes('.')) reachable = at.parent;
  }
  return reachable.path;
}
