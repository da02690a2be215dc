import { blank, complete } from '../../definition/complete.ts';
import { isInstance } from '../../definition/shown.ts';
import { cleared } from '../../schema/shape.ts';
import { overlay } from '../../store/copy.ts';
import { isBlank, isRecord, same } from '../../store/same.ts';
import { assign, setValue } from './assign.ts';
import type { FormNode } from './node.ts';

/** Stores one value. Returns the highest node that has changed with it. */
export function store(node: FormNode, given: unknown, byUser: boolean): FormNode {
  const { definition, parent } = node;
  const { type, choices } = definition.shape;
  const isFreeText = type === 'text' && !choices && node.kind === 'leaf';
  // Most keystrokes: the text neither makes nor empties anything, and picks no alternative.
  if (typeof given === 'string' && given && isFreeText && parent?.kind !== 'leaf') {
    if (given !== node.value) setValue(node, given);
    return node;
  }
  return storeWithParents(node, given, byUser);
}

function storeWithParents(node: FormNode, given: unknown, byUser: boolean): FormNode {
  const { definition } = node;
  const { madeByTyping } = node.tree;
  // A text field has seen to its own limits.
  const isText = typeof given === 'string' && definition.type === 'text';
  let value = isText ? given : complete(definition, given);
  if (byUser && (value === '' || value === undefined)) value = emptied(node, value);

  let top = node;
  if (madeByTyping.size) madeByTyping.delete(node);
  // A parent that is not there, or whose alternative this value picks, gets its blanks filled in.
  for (let { parent } = top; parent; { parent } = top) {
    const { shape } = parent.definition;
    const absent = parent.kind === 'leaf';
    const picks = top === node && shape.discriminator && definition.shape.choices;
    if (absent ? (value ?? '') === '' : !picks) break;
    if (absent) madeByTyping.add(parent);
    const around = parent.read() ?? blank(shape);
    const record = { ...(isInstance(around) && around), [top.key]: value };
    // The new alternative may read what its controls show in another way than the old one did.
    value = complete(parent.definition, record, shape, !absent);
    top = parent;
  }
  if (top.parent?.kind === 'leaf') value = undefined;
  assign(top, value);

  if (byUser && isBlank(given)) {
    for (let { parent } = node; parent; { parent } = parent) {
      if (!goesWhenEmptied(parent)) continue;
      if (!isUntouched(parent)) break;
      madeByTyping.delete(parent);
      assign((top = parent), emptied(parent, undefined));
    }
  }
  return top;
}

const isOptionalObject = ({ kind, parent, definition: { shape } }: FormNode): boolean =>
  kind === 'object' &&
  !!parent &&
  !!(shape.optional || shape.nullable) &&
  shape.preset === undefined;

/** A post has no object whose controls are all empty. One that the program added blank stays. */
function goesWhenEmptied(node: FormNode): boolean {
  return node.tree.madeByTyping.has(node) || (isOptionalObject(node) && !isBlank(node.initial));
}

/** Takes the optional objects that hold something, as from a draft, for ones that the user made. */
export function noteFilledObjects(root: FormNode): void {
  root.walk((node) => {
    if (isOptionalObject(node) && !isBlank(node.read())) node.tree.madeByTyping.add(node);
  });
}

/** Whether an object holds only blanks, or only what it was made with. */
function isUntouched(node: FormNode): boolean {
  const entered = node.children().filter((child) => !child.definition.derived);
  const made = complete(node.definition, {}) as Record<string, unknown>;
  return (
    entered.every((child) => isBlank(child.read())) ||
    entered.every((child) => same(child.read(), made[child.key]))
  );
}

/** An optional control that the user has emptied has no value, as `parseForm` would read it. */
function emptied({ shape, initial }: FormNode, value: unknown): unknown {
  if (value === initial && shape.preset === undefined) return value;
  if (shape.nullable && initial === null) return null;
  return shape.optional || shape.nullable || shape.blank ? cleared(shape) : value;
}

/**
 * Stores the parts of the values that `partial` names, and returns their nodes. If one is refused,
 * none is stored.
 */
export function storePartial(root: FormNode, partial: unknown): FormNode[] {
  const writes = new Map<FormNode, unknown>();
  const plan = (node: FormNode, value: unknown): void => {
    const { definition } = node;
    if (node.kind === 'object' && isRecord(value) && !definition.shape.options) {
      for (const key of Object.keys(value)) {
        if (key !== '__proto__') plan(node.child(key), value[key]);
      }
      return;
    }
    const next = complete(
      definition,
      value === undefined ? blank(definition.shape) : overlay(node.read(), value),
    );
    if (!same(next, node.read())) writes.set(node, next);
  };
  plan(root, partial);
  for (const [node, value] of writes) {
    root.tree.madeByTyping.delete(node);
    assign(node, value);
  }
  return [...writes.keys()];
}
