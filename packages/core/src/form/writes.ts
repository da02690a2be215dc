import type { StandardSchemaV1 } from '@standard-schema/spec';
import { blank, completeForm } from '../definition/complete.ts';
import type { PathDefinition } from '../definition/path-definition.ts';
import type { Validator } from '../schema/validator.ts';
import { isList, isRecord, NONE, own } from '../store/same.ts';
import type { ChangeOrigin } from './changes.ts';
import { fieldOf, reshapeField, syncField } from './fields.ts';
import { ignore, workOut } from './logic/work-out.ts';
import type { FormState } from './state.ts';
import { compare, rebase, rebaseAll, recountAround } from './values/dirty.ts';
import { load } from './values/load.ts';
import type { FormNode } from './values/node.ts';
import { store, storePartial } from './values/store.ts';

/** Above this many writes, validating the whole form once is quicker. */
const MANY = 16;

/** Makes one change to the values, unless the form has ended. */
export function change(form: FormState, origin: ChangeOrigin, work: () => void): void {
  if (form.ended) return;
  form.batch.run(() => {
    form.changes.origin ??= origin;
    work();
    form.logic.update();
  });
}

/** A field's own write: `change` without a closure, for the keystroke's sake. */
export function writeField(form: FormState, node: FormNode, value: unknown, byUser: boolean): void {
  const { batch } = form;
  batch.open();
  try {
    form.changes.origin ??= byUser ? 'user' : 'program';
    batch.enqueue(node);
    form.stored(store(node, value, byUser));
  } finally {
    batch.close();
  }
}

/** Stores what the user has not entered, so that a clean node stays clean. */
export function writeClean(form: FormState, node: FormNode, value: unknown): void {
  if (node.removed) return;
  const wasClean = !node.dirty;
  const top = store(node, value, false);
  if (wasClean) {
    rebase(node, value);
    node.initialHere = value;
    for (let child = node; child.parent; child = child.parent) {
      const { parent, key } = child;
      rebase(parent, withKey(parent.initial, key, child.initial));
      parent.initialHere = withKey(parent.initialHere, key, child.initialHere);
    }
  }
  form.stored(top);
}

function withKey(container: unknown, key: string | number, value: unknown): unknown {
  if (isList(container)) return container.map((row, index) => (index === key ? value : row));
  return isRecord(container) ? { ...container, [key]: value } : container;
}

export function assume(form: FormState, node: FormNode, value: unknown): void {
  const edited = form.tree.dirtyCount > 0;
  change(form, edited ? 'program' : 'load', () => {
    // Once rows may have moved, an index no longer tells which initial row is this one's.
    if (edited && node.inRow) form.stored(store(node, value, false));
    else writeClean(form, node, value);
  });
}

export function writePartial(form: FormState, partial: unknown): void {
  const written = storePartial(form.root, partial);
  for (const node of written.length > MANY ? [form.root] : written) form.stored(node);
}

/** Empties what `values` has as undefined, which a write fills with the schema's default. */
export function clearUndefined(form: FormState, node: FormNode, values: unknown): void {
  if (!isRecord(values) && !isList(values)) return;
  for (const [key, inner] of Object.entries(values)) {
    const child = node.find(key);
    if (!child) continue;
    if (inner !== undefined) clearUndefined(form, child, inner);
    else if (!node.rows && child.read() !== undefined) form.stored(store(child, undefined, false));
  }
}

/** Stores exactly `value`: what it lacks is empty, even where the schema has a default. */
export function replaceNode(form: FormState, top: FormNode, value: unknown): void {
  const clearDefaults = (node: FormNode, given: unknown): void => {
    if (given !== undefined) node.each((child) => clearDefaults(child, own(given, child.key)));
    else if (node.definition.hasDefault) store(node, undefined, false);
  };
  const changed = store(top, value, false);
  clearDefaults(top, value);
  form.stored(changed);
}

/** Whole values with their blanks and derived ones, so that those alone make nothing dirty. */
export function asLoaded({ root, hasRules }: FormState, values: unknown): unknown {
  const completed = completeForm(root.definition, values);
  // What throws here is not reported, since the form's own rules will.
  return hasRules ? workOut(root.definition, completed, ignore).root.read() : completed;
}

/** Makes `values` the initial ones, and keeps what the user has edited. */
export function loadValues(form: FormState, values: unknown): void {
  load(form.root, asLoaded(form, values));
  form.changes.note();
  form.stored(form.root);
}

/** Returns the fields at and below `top` to `value`, untouched, and makes that their initial one. */
export function resetNode(form: FormState, top: FormNode, value: unknown): void {
  const { parent } = top;
  // In an object that the user has made, a reset is the same as emptying the field.
  const made = value === undefined && parent?.kind === 'object' && !parent.initial;
  form.stored(store(top, made ? blank(top.definition.shape) : value, made));
  form.logic.update();
  rebaseAll(top);
  compare(top, parent ? top.initialHere : top.read());
  recountAround(top);
  form.changes.note();
  top.walk((node) => {
    const field = fieldOf(node);
    node.revealed = false;
    form.errors.setServerErrors(node, NONE);
    if (!field) return;
    syncField(node, field);
    field.forget();
    form.batch.enqueue(node);
  });
}

/** Makes a place secret, in every row. */
export function markSecret(form: FormState, place: PathDefinition): void {
  // Only the nodes on the way are visited, so that binding many secrets stays linear.
  const nodesAt = ({ parent, name }: PathDefinition): readonly FormNode[] =>
    parent
      ? nodesAt(parent).flatMap((at) => (name === '*' ? at.children() : (at.find(name) ?? [])))
      : [form.root];
  form.batch.run(() => {
    place.markSecret();
    form.errors.hasSecret = true;
    form.markedSecrets.push(place);
    form.changes.note();
    for (const top of nodesAt(place)) {
      form.logic.invalidate(top, ['warn']);
      top.walk((node) => {
        fieldOf(node)?.conceal();
        form.batch.enqueue(node);
      });
    }
  });
  form.events.emit('secret');
}

/** Judges everything afresh, by a new reading of the same schema or of another. */
export function judgeAfresh(
  form: FormState,
  next: { schema: StandardSchemaV1; root: PathDefinition; validator: Validator },
): void {
  const { root } = form;
  form.schema = next.schema;
  form.validator = next.validator;
  root.definition.reshape(next.root.shape);
  form.validation.begin(root, next.validator);
  form.logic.invalidate(root);
  root.walk((node) => {
    if (!node.field) return;
    reshapeField(node);
    fieldOf(node)?.judgeAfresh();
    form.batch.enqueue(node);
  });
}
