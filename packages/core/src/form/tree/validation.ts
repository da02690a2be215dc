import type { StandardSchemaV1 } from '@standard-schema/spec';
import { guarded } from '../../field/schema.ts';
import { NONE } from '../../store/same.ts';
import { quickSchema, type QuickSchema } from '../schema/quick.ts';
import { splitSchema, type Split } from '../schema/split.ts';
import { asValibot, isOmittable, resolved, type Dataset, type Part } from '../schema/valibot.ts';
import { runChecks } from './checks.ts';
import { Source } from './issues.ts';
import { abandon, awaitAnswer } from './jobs.ts';
import type { FormNode } from './node.ts';

const NEVER_RUN = {};

/**
 * The state of the schema at one node. Either the schema is split, and the children have units of
 * their own, or it runs whole, and nothing below has one. `typed` and `output` are what Valibot
 * would have at this point of a whole parse.
 */
export class Unit extends Source {
  split: Split | undefined;
  checks: readonly Source[] = NONE;
  input: unknown = NEVER_RUN;
  output: unknown;
  typed = true;
  /** How many children are not typed. */
  untyped = 0;
  /** Whether the parent has this unit in its `untyped`. */
  counted = false;

  constructor(
    node: FormNode,
    readonly schema: StandardSchemaV1,
  ) {
    super(node, -1);
  }
}

/** Validates a whole form for the first time. */
export function validateAll(root: FormNode, schema: StandardSchemaV1): void {
  build((root.unit = new Unit(root, schema)), undefined);
}

/** Validates what a write to `node` can have changed. `fresh` limits a list to its new rows. */
export function revalidate(node: FormNode, fresh?: readonly FormNode[]): void {
  let owner = node;
  while (!owner.unit) owner = owner.parent as FormNode;
  build(owner.unit, node, owner === node ? fresh : undefined);
  propagate(owner, node);
}

/** Runs the schema at `node` again, though its value is the same. */
export function retry(node: FormNode): void {
  if (node.unit) node.unit.input = NEVER_RUN;
  revalidate(node);
}

/** Withdraws the issues of `node`'s own unit, and stops waiting for it. */
export function dropUnit(node: FormNode): void {
  const { unit } = node;
  if (!unit) return;
  node.unit = undefined;
  [unit, ...unit.checks].forEach(abandon);
  if (unit.split) node.each(dropUnit);
}

function build(unit: Unit, origin: FormNode | undefined, fresh?: readonly FormNode[]): void {
  const { node } = unit;
  const split = node.kind === 'leaf' ? undefined : splitAt(unit);
  if (split !== unit.split) {
    [unit, ...unit.checks].forEach(abandon);
    node.each(dropUnit);
    unit.split = split;
    unit.checks = split?.checks.map((_, rank) => new Source(node, rank)) ?? NONE;
    unit.input = NEVER_RUN;
    fresh = undefined;
  }
  if (!split) {
    runWhole(unit, origin);
    return;
  }

  const { entries = {}, item } = split.core;
  const children = node.rows ?? node.slot.shape.keys.map((key) => node.child(key));
  // Only checks read an output.
  const read = unit.checks.length > 0 || !!node.parent?.unit?.output;
  unit.output = read ? (item ? [] : {}) : undefined;
  for (const child of fresh ?? children) {
    const schema = (item ?? entries[child.key]) as unknown as StandardSchemaV1;
    build((child.unit ??= new Unit(child, schema)), undefined);
  }
  unit.untyped = 0;
  unit.typed = true;
  for (const child of children) {
    (child.unit as Unit).counted = false;
    collect(unit, child);
  }
  runChecks(unit, node, origin, true);
}

/** The split of the unit's schema, if the value has the structure that it expects. */
function splitAt({ node, schema }: Unit): Split | undefined {
  const { slot } = node;
  if (slot.split === undefined) {
    const part = asValibot(schema);
    slot.split = (part && splitSchema(part, !node.parent)) ?? null;
  }
  const core = slot.split?.core;
  if (!core || !core.item !== !node.rows) return undefined;
  // Only a plain object schema ignores the keys that it does not know.
  let foreign = false;
  if (core.entries && core.type !== 'object') {
    node.each((child) => {
      foreign ||= !Object.hasOwn(core.entries ?? {}, child.key) && child.read() !== undefined;
    });
  }
  return (foreign as boolean) ? undefined : (slot.split ?? undefined);
}

function runWhole(unit: Unit, origin: FormNode | undefined): void {
  const { node, input } = unit;
  const value = node.read();
  if (value === input) return;
  unit.input = value;

  // Making the quick form pays only for a field that is being typed in.
  const issues = typeof value === 'string' && input !== NEVER_RUN && quickAt(unit)?.(value);
  if (issues) {
    unit.output = value;
    unit.typed = true;
    if (issues !== unit.issues) unit.raise(issues);
  } else runSchema(unit, value, origin);
}

function quickAt({ node: { slot }, schema }: Unit): QuickSchema | null {
  if (slot.quick === undefined) {
    const part = asValibot(schema);
    slot.quick = part && !part.async ? quickSchema(part) : null;
  }
  return slot.quick;
}

function runSchema(unit: Unit, value: unknown, origin: FormNode | undefined): void {
  const { node, schema } = unit;
  const part = schema as unknown as Part;
  const result = guarded((): Dataset | Promise<Dataset> => {
    if (value === undefined && node.parent?.kind === 'object' && isOmittable(part)) {
      // The key is left out of the values, and Valibot runs nothing for it but its default.
      if (part.default === undefined) return { value: resolved(part.fallback), typed: true };
      if (part.type === 'exact_optional') value = resolved(part.default);
    }
    return schema['~standard'].validate(value);
  }, node.tree.options.onError);

  const store = ({ value: output, typed, issues }: Dataset): void => {
    unit.output = output;
    unit.typed = !!typed;
    unit.raise(issues);
  };
  // `forward` follows the output, so a container that comes or goes can move an issue.
  const container = node.kind !== 'leaf' || Object(unit.output) === unit.output;
  awaitAnswer(unit, result, origin ?? node, store, () => {
    if (container) node.tree.structure++;
    propagate(node, origin);
  });
}

/** Takes a child's result into that of its parent. */
function collect(unit: Unit, child: FormNode): void {
  const part = child.unit as Unit;
  if (part.counted === part.typed) {
    part.counted = !part.typed;
    unit.untyped += part.typed ? -1 : 1;
    unit.typed = !unit.untyped;
  }
  const output = unit.output as Record<string, unknown> | undefined;
  if (!output) return;
  if (part.output !== undefined || child.isPresent()) output[child.key] = part.output;
  else Reflect.deleteProperty(output, child.key);
}

/** Carries the new result of `changed` up to the root, through the checks that read it. */
function propagate(changed: FormNode, origin: FormNode | undefined): void {
  for (let child = changed; child.parent; child = child.parent) {
    const unit = child.parent.unit as Unit;
    const { typed } = unit;
    collect(unit, child);
    if (unit.checks.length) runChecks(unit, changed, origin, typed !== unit.typed);
  }
}
