import { UNCHECKED } from '../../field/check.ts';
import type { FieldCell } from '../../field/field-cell.ts';
import type { FieldHost } from '../../field/host.ts';
import { TextCell } from '../../field/text-cell.ts';
import { join, NONE, own, same } from '../../store/same.ts';
import type { ListCell } from '../list.ts';
import { asText, fieldAt, isUnset } from '../schema/field-at.ts';
import { choose, type Shape } from '../schema/shape.ts';
import type { Slot } from '../schema/slot.ts';
import type { Key, Note } from './issues.ts';
import type { Tree } from './tree.ts';
import { retry, type Unit } from './validation.ts';

/** The value of a container whose children have changed since it was last put together. */
export const STALE = {};

/**
 * One value in a form: a leaf, an object or a list. Everything known about a row hangs on its
 * node, so it all moves when the row does.
 */
export class FormNode implements FieldHost {
  kind: 'leaf' | 'object' | 'list' = 'leaf';
  rows: FormNode[] | undefined;
  /** Children by name. They outlive their values, since a field or an error may be on them. */
  named: Map<string, FormNode> | undefined;
  /** The key of a row in its list's snapshot. */
  id: string | undefined;
  /** What the field's `dirty` compares with. It follows the row. */
  initial: unknown;
  /** What the form's `dirty` compares with: the initial value at this position. */
  saved: unknown;

  unit: Unit | undefined;
  notes: readonly Note[] = NONE;
  schemaErrors: readonly string[] = NONE;
  serverErrors: readonly string[] = NONE;
  /** The errors that the form's snapshot has for this node. */
  listed: readonly string[] = NONE;
  /** Its place in the form's index of errors. */
  listedAt = -1;
  awaiting = 0;
  /** How many calls of `exclude` name this node. */
  exclusions = 0;
  revealed = false;
  removed = false;
  /** This optional object is only there because the user typed into one of its fields. */
  implied = false;

  field: FieldCell<unknown> | undefined;
  list: ListCell | undefined;
  queued = false;
  /** Read it through `read`. */
  value: unknown;
  /** What this node adds to the form's counts. */
  dirty = false;
  busy = false;

  constructor(
    readonly tree: Tree,
    readonly slot: Slot,
    public key: Key,
    readonly parent?: FormNode,
  ) {
    this.initial = own(parent?.initial, key);
    this.saved = own(parent?.saved, key);
    if (slot.secret) tree.hasSecret = true;
    if (slot.configured || slot.secret) this.enqueue();
  }

  get path(): string {
    const { parent, key } = this;
    return parent?.parent ? `${parent.path}.${key}` : String(key);
  }

  get excluded(): boolean {
    return this.exclusions > 0 || !!this.parent?.excluded;
  }

  get vacant(): boolean {
    return this.slot.configured && (isUnset(this.slot, this.value) || this.isIdle());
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
      child = new FormNode(this.tree, this.slot.child(key), String(key), this);
      (this.named ??= new Map()).set(String(key), child);
    }
    return child;
  }

  all(): readonly FormNode[] {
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
    if (this.value !== STALE) return this.value;
    if (this.rows) return (this.value = this.rows.map((row) => row.read()));
    const record: Record<string, unknown> = {};
    this.named?.forEach((child, key) => {
      if (child.isPresent()) record[key] = child.read();
    });
    return (this.value = record);
  }

  /**
   * Whether the parent's value has this key. A required key is there even with no value, so that
   * its error is the field's own message and not the object's "invalid key".
   */
  isPresent(): boolean {
    const { parent, slot } = this;
    if (this.value !== undefined || !parent || parent.rows) return true;
    const expected = this.expected(parent);
    return !!expected && !expected.omittable && !slot.stray && parent.slot.type !== 'unknown';
  }

  /** Makes `initial` what this node's field is dirty against. */
  rebase(initial: unknown): void {
    if (this.field && initial !== this.initial) this.enqueue();
    this.initial = initial;
  }

  /** Makes the values at and below this node their fields' initial ones. */
  rebaseAll(): void {
    this.walk((node) => node.rebase(node.read()));
  }

  enqueue(): void {
    if (this.queued) return;
    this.queued = true;
    this.tree.enqueue(this);
  }

  reveal(): void {
    this.revealed = true;
    if (!this.field) return;
    this.field.revealed = true;
    if (this.field.errors.length || this.slot.configured) this.enqueue();
  }

  /** Shows the errors and asks for the check's answer now. */
  hurry(): void {
    if (this.schemaErrors.includes(UNCHECKED)) retry(this);
    const field = this.neededField();
    if (field) this.sync(field);
    field?.hurry();
    this.reveal();
  }

  setServerErrors(errors: readonly string[]): void {
    if (same(errors, this.serverErrors)) return;
    this.serverErrors = errors;
    if (errors.length) this.reveal();
    this.enqueue();
  }

  getField(): FieldCell<unknown> {
    if (!this.field) {
      const { slot, tree } = this;
      this.field = fieldAt(slot, this.read(), slot.settings, tree.options, this);
      this.field.revealed = this.revealed;
      if (tree.ended || this.removed) this.field.dispose();
    }
    return this.field;
  }

  /** The field, if there is one or has to be: rules apply whether or not anyone asks for it. */
  neededField(): FieldCell<unknown> | undefined {
    const { field, slot } = this;
    return field ?? (slot.configured || slot.secret ? this.getField() : undefined);
  }

  /** Hands the field its value. */
  sync(field: FieldCell<unknown>): void {
    const text = field instanceof TextCell;
    const value = text ? asText(this.read()) : this.read();
    field.initial = text ? asText(this.initial) : this.initial;
    // A value that was loaded is checked no sooner than the first one.
    if (field.take(value) && value === field.initial) field.check?.forget();
  }

  /** Brings the field, and the form's counts, up to date with this node. */
  settle(): void {
    this.queued = false;
    const { tree, removed } = this;
    const field = this.neededField();
    if (removed) field?.dispose();
    else if (field) this.sync(field);
    field?.settle();
    this.list?.settle();

    const ignored = removed || (tree.exclusions.size > 0 && this.excluded);
    const errors = ignored ? NONE : (field?.errors ?? join(this.schemaErrors, this.serverErrors));
    if (errors !== this.listed && !same(errors, this.listed)) {
      this.listed = errors;
      tree.errors.update(this);
    }
    const busy = !ignored && !!field?.pending;
    tree.checks += +busy - +this.busy;
    this.busy = busy;
  }

  write(value: unknown, byUser: boolean): void {
    this.tree.write(this, value, byUser);
  }

  refresh(): void {
    this.tree.batch(() => this.enqueue());
  }

  reset(): void {
    this.tree.reset(this, this.initial);
  }

  validate(): Promise<boolean> {
    return this.tree.validate([this]);
  }

  markSecret(): void {
    this.tree.markSecret(this.slot);
  }

  /** This node's shape in the alternative that its parent has chosen, if it has any there. */
  private expected(parent: FormNode): Shape | undefined {
    const { shape } = parent.slot;
    if (!shape.discriminator || shape.discriminator === this.key) return this.slot.shape;
    return choose(shape, (key) => parent.find(key)?.read())?.child(String(this.key));
  }

  /** Whether this is part of an object that is not there, or of an alternative not chosen. */
  private isIdle(): boolean {
    const { parent } = this;
    return !!parent && (parent.kind === 'leaf' || !this.expected(parent) || parent.isIdle());
  }
}
