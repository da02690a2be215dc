import type { PathDefinition } from '../../definition/path-definition.ts';
import type { Key } from '../../schema/issues.ts';
import { choose, type Shape } from '../../schema/shape.ts';
import { join, NONE, own } from '../../store/same.ts';

/** The value of a container whose children have changed since it was last put together. */
export const STALE = {};

/** How the values tell the rest of the form what has happened to them. */
export interface TreeObserver {
  created(node: FormNode): void;
  /** A leaf has a new value, a list has other rows, or a node is of another kind. */
  changed(node: FormNode, previous: unknown): void;
  /** The node has a new initial value. */
  rebased(node: FormNode): void;
  /** Rows that were in `list` have gone, or are at other indexes, as `moved` are. */
  reordered(list: FormNode, moved: readonly FormNode[]): void;
  removed(node: FormNode): void;
}

/** A form's values: a tree with a node for each. */
export class ValueTree {
  readonly root: FormNode;
  /** How many nodes differ from the initial values. */
  dirtyCount = 0;
  /** How many rows have ever been made, which gives each its own key. */
  rowCount = 0;
  /** Goes up with each change that is more than a new value in a leaf. */
  structure = 0;
  /** The nodes that are hidden or disabled by a rule of their own. */
  readonly inactive = new Set<FormNode>();
  /** The optional objects that are only there because the user typed into one of their fields. */
  readonly madeByTyping = new Set<FormNode>();

  constructor(
    definition: PathDefinition,
    readonly observer: TreeObserver,
  ) {
    this.root = new FormNode(this, definition, '');
  }
}

/**
 * One value in a form: a leaf, an object or a list. Everything known about a row hangs on its
 * node, so it all moves when the row does.
 */
export class FormNode {
  kind: 'leaf' | 'object' | 'list' = 'leaf';
  /** Read it through `read`. */
  value: unknown;
  rows: FormNode[] | undefined;
  /** Children by name. They outlive their values, since a field or an error may be on them. */
  named: Map<string, FormNode> | undefined;
  /** The key of a row in its list's snapshot. */
  id: string | undefined;
  /** What the field's `dirty` compares with. It follows the row. */
  initial: unknown;
  /** What the form's `dirty` compares with: the initial value at this position. */
  initialHere: unknown;
  /** It differs in a way that none of its children accounts for. */
  dirty = false;
  removed = false;

  // Each of the form's other parts has a place here for its own state, and alone knows its type.
  validation: unknown;
  errors: unknown;
  logic: unknown;
  field: unknown;
  list: unknown;
  queued = false;
  revealed = false;

  constructor(
    readonly tree: ValueTree,
    readonly definition: PathDefinition,
    public key: Key,
    readonly parent?: FormNode,
  ) {
    this.initial = own(parent?.initial, key);
    this.initialHere = own(parent?.initialHere, key);
    if (parent) tree.observer.created(this);
  }

  get path(): string {
    const { parent, key } = this;
    return parent?.parent ? `${parent.path}.${key}` : String(key);
  }

  /** It is a row, or is inside one. */
  get inRow(): boolean {
    return typeof this.key === 'number' || !!this.parent?.inRow;
  }

  /** It is hidden or disabled, or is inside what is. */
  get inactive(): boolean {
    const { inactive } = this.tree;
    return inactive.size > 0 && (inactive.has(this) || !!this.parent?.inactive);
  }

  /** It is part of an object that is not there, or of an alternative that is not chosen. */
  get unused(): boolean {
    const { parent } = this;
    return !!parent && (parent.kind === 'leaf' || !this.expectedBy(parent) || parent.unused);
  }

  /** What is expected here, in the alternatives that are chosen now. They may share a key. */
  get shape(): Shape {
    const { parent, definition } = this;
    const around = parent?.shape;
    if (!parent || !around || around.discriminator === this.key) return definition.shape;
    const option = choose(around, (key) => parent.find(key)?.read());
    return definition.shapeIn(option) ?? definition.shape;
  }

  keysBelow(ancestor?: FormNode): Key[] {
    if (this === ancestor || !this.parent) return [];
    const keys = this.parent.keysBelow(ancestor);
    keys.push(this.key);
    return keys;
  }

  find(key: Key): FormNode | undefined {
    return this.rows?.[key === '' ? -1 : +key] ?? this.named?.get(String(key));
  }

  /** The child at `key`. One that does not exist is made, with no value. */
  child(key: Key): FormNode {
    let child = this.find(key);
    if (!child) {
      child = new FormNode(this.tree, this.definition.child(key), String(key), this);
      (this.named ??= new Map()).set(String(key), child);
    }
    return child;
  }

  children(): readonly FormNode[] {
    return this.named ? join(this.rows ?? NONE, [...this.named.values()]) : (this.rows ?? NONE);
  }

  each(visit: (child: FormNode) => void): void {
    this.rows?.forEach(visit);
    this.named?.forEach(visit);
  }

  /** Visits this node and all below it. */
  walk(visit: (node: FormNode) => void): void {
    visit(this);
    if (this.rows ?? this.named) this.each((child) => child.walk(visit));
  }

  /** The value. That of a container is shared until it changes, and must not be mutated. */
  read(): unknown {
    return this.value === STALE ? (this.value = this.putTogether()) : this.value;
  }

  /**
   * Whether the parent's value has this key. A required key is there even with no value, so that
   * its error is the field's own message and not the object's "invalid key".
   */
  isPresent(): boolean {
    const { parent, definition } = this;
    if (this.value !== undefined || !parent || parent.rows) return true;
    const expected = this.expectedBy(parent);
    if (!expected || definition.notInSchema) return false;
    return !expected.omittable && parent.definition.type !== 'unknown';
  }

  private putTogether(): unknown {
    if (this.rows) return this.rows.map((row) => row.read());
    const record: Record<string, unknown> = {};
    this.named?.forEach((child, key) => {
      if (child.isPresent()) record[key] = child.read();
    });
    return record;
  }

  /** This node's shape in the alternative that its parent has chosen, if it has any there. */
  private expectedBy(parent: FormNode): Shape | undefined {
    const { shape } = parent.definition;
    if (!shape.discriminator || shape.discriminator === this.key) return this.definition.shape;
    return choose(shape, (key) => parent.find(key)?.read())?.child(String(this.key));
  }
}
